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
        why: 'A level wall temperature, approached exponentially by the liquid, is the case of a uniform wall temperature.'
      - variant: diverging
        why: 'Here the gap keeps widening; in developed flow $h$ is constant, and so is the difference $q/h$.'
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
        why: A rising wall temperature with a constant gap is the case of a uniform flux; condensing steam holds the wall at one temperature.
      - variant: diverging
        why: 'Here the wall temperature rises along the tube, whereas condensing steam holds it constant.'
      - variant: level-wall
        why: The flux falls as the difference shrinks, so the bulk temperature does not rise linearly.
    solution: The wall stays at the temperature of the steam. The flux falls with the difference, so the bulk temperature approaches
      that of the wall exponentially.
