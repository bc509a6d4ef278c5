title: Pressure and velocity through a compounded turbine
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
text: In each plot, F is a row of nozzles or fixed blades and M a row of moving blades. The solid line is the pressure and
  the dashed line the absolute velocity.
givens:
  kind:
    of: [velocity, pressure, reaction]
pools:
  - prompt: Which plot belongs to a {% if kind == 'reaction' %}reaction{% else %}{{ kind }}-compounded impulse{% endif %}
      turbine?
    figure: thermo.machines.compounding_option
    right:
      - {variant: velocity, when: kind == 'velocity'}
      - {variant: pressure, when: kind == 'pressure'}
      - {variant: reaction, when: kind == 'reaction'}
    wrong:
      - {variant: velocity, why: 'In that plot the whole pressure drop occurs in the first nozzles, as in a velocity-compounded turbine.', when: kind != 'velocity'}
      - {variant: pressure, why: 'In that plot the pressure falls in each fixed row only, as in a pressure-compounded turbine.', when: kind != 'pressure'}
      - {variant: reaction, why: 'In that plot the pressure falls in both the fixed and the moving rows, as in a reaction turbine.', when: kind != 'reaction'}
      - {variant: rotor, why: 'In that plot the fixed rows do not expand the steam, and the moving rows speed it up.'}
solution: |
  {% if kind == 'velocity' %}In a velocity-compounded (Curtis) stage the whole pressure drop occurs in the first nozzles, where the velocity rises. The pressure then stays constant. The velocity falls in each moving row, and is nearly constant in the fixed guide blades between them.{% elif kind == 'pressure' %}In a pressure-compounded (Rateau) turbine the pressure drop is divided among the rows of nozzles, and the velocity rises in each. In each moving row the pressure is constant and the velocity falls as the steam does work.{% else %}In a reaction turbine the steam expands in both the fixed and the moving blades, so the pressure falls in every row. The absolute velocity rises in each fixed row, and falls in each moving row as the steam does work.{% endif %}
