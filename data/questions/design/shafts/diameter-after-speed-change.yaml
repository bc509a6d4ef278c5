title: Shaft diameter after a speed reduction
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: shaft-torque
givens:
  diameter: {from: 20, to: 50, step: 2, unit: mm}
  ratio:
    of: [3, 4, 5, 6, 10, 12]
    exact: true
  efficiency:
    of: [80, 85, 90]
    unit: '%'
let:
  output: {formula: diameter * cbrt(ratio * efficiency), unit: mm}
text: 'A reduction gearbox has a ratio of {{ ratio }} : 1 and an efficiency of {{ efficiency }}. Its solid input shaft is {{ diameter
  }} in diameter. Both shafts are designed in torsion alone, for the same shear stress.'
ask:
  output:
    prompt: The diameter of the solid output shaft
    unit: mm
    slips:
      - {value: diameter * sqrt(ratio * efficiency), why: 'This takes the square root, but torsional strength varies as the cube of the diameter.'}
      - {value: diameter * (ratio * efficiency)^0.25, why: 'That gives equal twist per unit length, not equal stress.'}
      - {value: diameter / cbrt(ratio * efficiency), why: 'This inverts the ratio of the torques; the slower output shaft carries the greater torque.'}
      - {value: diameter * cbrt(ratio / efficiency), why: 'This divides by the efficiency, but losses reduce the output torque.'}
solution: |
  The output power is $T_2\omega_2 = \eta T_1\omega_1$, so $T_2/T_1 = \eta i$, where $i = \omega_1/\omega_2$ is the speed ratio. Since $T = \pi d^3\tau/16$, at the same stress $d^3$ is proportional to $T$:

  $$d_2 = d_1(\eta i)^{1/3} = {{ diameter|num }} \times ({{ efficiency|si }} \times {{ ratio }})^{1/3} = {{ output }}$$
examples:
  - source: Root-finding on the stress, for 1 kW at 100 rad/s.
    givens: {diameter: 38 mm, ratio: 3, efficiency: 85 %}
    answers: {output: 51.915 mm}
