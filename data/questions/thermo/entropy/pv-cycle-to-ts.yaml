title: From a p–v cycle to its T–s diagram
exams: [gate, ese]
difficulty: hard
level: multi-step
text: An ideal gas undergoes the reversible cycle shown, in which the curved process is {% if cycle == 'isochore-isotherm-isobar'
  or cycle == 'isobar-isochore-isotherm' %}isothermal{% else %}adiabatic{% endif %}.
figure: thermo.processes.three_leg_cycle
givens:
  cycle:
    of:
      - isochore-isotherm-isobar
      - isochore-isentrope-isobar
      - isobar-isochore-isotherm
      - isobar-isochore-isentrope
pools:
  - prompt: Which one of the following is the cycle on the $T$–$s$ plane?
    figure: thermo.processes.three_leg_option
    right:
      - {variant: isochore-isotherm-isobar, when: cycle == 'isochore-isotherm-isobar'}
      - {variant: isochore-isentrope-isobar, when: cycle == 'isochore-isentrope-isobar'}
      - {variant: isobar-isochore-isotherm, when: cycle == 'isobar-isochore-isotherm'}
      - {variant: isobar-isochore-isentrope, when: cycle == 'isobar-isochore-isentrope'}
    wrong:
      - {variant: isochore-isotherm-isobar, why: 'That shows heating at constant volume, isothermal expansion and cooling
          at constant pressure.', when: cycle != 'isochore-isotherm-isobar'}
      - {variant: isochore-isentrope-isobar, why: 'That shows heating at constant volume, adiabatic expansion and cooling
          at constant pressure.', when: cycle != 'isochore-isentrope-isobar'}
      - {variant: isobar-isochore-isotherm, why: 'That shows heating at constant pressure, cooling at constant volume and
          isothermal compression.', when: cycle != 'isobar-isochore-isotherm'}
      - {variant: isobar-isochore-isentrope, why: 'That shows heating at constant pressure, cooling at constant volume and
          adiabatic compression.', when: cycle != 'isobar-isochore-isentrope'}
solution: |
  On the $T$–$s$ plane, constant-pressure and constant-volume lines both rise to the right, and the constant-volume line is the steeper, since its slope is $T/c_v$ against $T/c_p$. {% if cycle == 'isochore-isotherm-isobar' %}The gas is heated at constant volume (steep rise), expands isothermally (horizontal, to the right) and is cooled at constant pressure (gentler fall).{% elif cycle == 'isochore-isentrope-isobar' %}The gas is heated at constant volume (steep rise), expands isentropically (vertically down) and is cooled at constant pressure (gentler fall).{% elif cycle == 'isobar-isochore-isotherm' %}The gas is heated at constant pressure (gentle rise), is cooled at constant volume (steeper fall) and is compressed isothermally (horizontal, to the left).{% else %}The gas is heated at constant pressure (gentle rise), is cooled at constant volume (steeper fall) and is compressed isentropically (vertically up).{% endif %}
