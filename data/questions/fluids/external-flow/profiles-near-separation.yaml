title: Velocity profiles near separation
exams: [gate, ese]
difficulty: easy
level: direct
text: |
  A steady laminar boundary layer flows from left to right over a curved wall.
pools:
  - prompt: Which one of the following is the velocity profile at the point of separation?
    figure: fluids.option_plots.wall_profile
    right:
      - variant: separating
    wrong:
      - variant: favourable
        why: This profile has a large velocity gradient at the wall, so the flow is still attached.
      - variant: slipping
        why: The fluid does not slip at the wall, even where the shear is zero.
      - variant: reversed
        why: Backflow is found downstream of separation.
    solution: At separation the wall shear is zero, so $\partial u/\partial y = 0$ at the wall, and there is no backflow yet.
  - prompt: Which one of the following can be the velocity profile where the pressure falls along the wall?
    figure: fluids.option_plots.wall_profile
    right:
      - variant: favourable
    wrong:
      - variant: separating
        why: The wall shear falls to zero only in a rising pressure.
      - variant: slipping
        why: The fluid does not slip at the wall, whatever the pressure gradient.
      - variant: reversed
        why: Backflow needs a rising pressure.
    solution: At the wall $\mu\,\partial^2u/\partial y^2 = dp/dx$. In a falling pressure the curvature is negative throughout,
      so the profile is full and has no point of inflection.
