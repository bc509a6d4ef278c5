title: Wall and bulk temperatures along a tube
exams: [gate, ese]
difficulty: easy
level: direct
family: laminar-tube-nusselt
text: |
  A liquid of constant properties is heated in a long tube. Heating starts at $x = 0$. Each option shows the wall
  temperature (solid) and the bulk temperature (dashed).
pools:
  - prompt: Which one of the following holds for a uniform heat flux at the wall?
    figure: heat.option_plots.tube_temperatures
    right:
      - variant: flux
    wrong:
      - variant: isothermal
        why: That holds for a uniform wall temperature.
      - variant: diverging
        why: Once the flow is developed the coefficient is constant, and so is the difference.
      - variant: level-wall
        why: With a constant difference in the developed flow, the wall must warm with the liquid.
    solution: A uniform flux raises the bulk temperature linearly. The difference $q/h$ is small at the entrance, where $h$ is
      large, and constant once the flow is developed.
  - prompt: Which one of the following holds when steam condenses on the outside of the thin tube?
    figure: heat.option_plots.tube_temperatures
    right:
      - variant: isothermal
    wrong:
      - variant: flux
        why: Condensing steam holds the wall at one temperature.
      - variant: diverging
        why: Condensing steam holds the wall at one temperature.
      - variant: level-wall
        why: The flux falls as the difference shrinks, so the bulk temperature does not rise linearly.
    solution: The wall stays at the temperature of the steam. The flux falls with the difference, so the bulk temperature approaches
      that of the wall exponentially.
