title: Temperature along fins of two metals
exams: [gate, ese]
difficulty: easy
level: direct
text: |
  Two pin fins of the same size, one of copper (solid line) and one of steel (dashed line), are attached to the same hot wall
  in the same air stream. Their tips are insulated.
pools:
  - prompt: Which one of the following shows their excess temperature $\theta$ over the air, from base to tip?
    figure: heat.option_plots.fin_profiles
    right:
      - variant: correct
    wrong:
      - variant: swapped
        why: 'Here the steel stays hotter; copper, the better conductor, should stay nearer the base temperature.'
      - variant: straight
        why: 'A straight line needs the same heat flow at every section; heat leaves through the sides, so the gradient falls to zero at the tip.'
      - variant: steep-tip
        why: The gradient is steepest at the base, where all the heat passes.
solution: |
  The profile is $\theta/\theta_0 = \cosh m(L - x)/\cosh mL$: steepest at the base and level at the tip. Copper has the
  smaller $m = \sqrt{hP/kA}$, so it stays hotter.
