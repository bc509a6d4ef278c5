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
      - {variant: velocity, why: The whole drop in the first row marks velocity compounding., when: kind != 'velocity'}
      - {variant: pressure, why: A drop in each fixed row alone marks pressure compounding., when: kind != 'pressure'}
      - {variant: reaction, why: A drop in every row marks a reaction turbine., when: kind != 'reaction'}
      - {variant: rotor, why: 'In that plot the fixed rows do not expand the steam, and the moving rows speed it up.'}
solution: |
  In a Curtis stage the whole pressure drop is in the first nozzles. In a Rateau turbine it is shared by the rows of nozzles. In a reaction turbine the pressure falls in the moving rows too.
