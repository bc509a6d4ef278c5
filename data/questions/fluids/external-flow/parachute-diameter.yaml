title: Size of a parachute
exams: [gate, ese]
difficulty: easy
level: direct
family: parachute
givens:
  mass: {from: 70, to: 150, step: 10, unit: kg}
  speed: {from: 5, to: 7, step: 0.5, unit: m/s}
  coefficient: {of: [1.2, 1.3, 1.33, 1.4]}
  density: {of: [1.15, 1.2, 1.22], unit: kg/m^3}
solver: fluids.external_flow.parachute
text: >
  A relief package and its hemispherical parachute, of total mass {{ mass }}, are to descend at a steady {{ speed }}
  through still air of density {{ density }}. The drag coefficient of the canopy, based on its projected
  area, is {{ coefficient }}. Neglect buoyancy and the drag of the package. Take $g = 9.81\ \text{m/s}^2$.
ask:
  diameter:
    prompt: The diameter of the open canopy
    unit: m
    decimals: 2
    slips:
      - {value: diameter / 2, why: That is the radius.}
      - {value: diameter / sqrt(2), why: 'The dynamic pressure is $\rho V^2/2$; the half was dropped.'}
      - {value: diameter * sqrt(coefficient), why: The drag coefficient was left out.}
      - {value: diameter * sqrt(speed / (1 m/s)), why: 'This takes the drag as proportional to $V$; it varies as $V^2$.'}
      - {value: diameter / sqrt(9.81), why: 'The drag balances the weight $mg$, not the mass.'}
      - value: 2 * diameter
        why: $\sqrt{4A/\pi}$ is already the diameter, and is not to be doubled.
solution: |
  In a steady descent the drag $C_DA\rho V^2/2$ equals the weight, so

  $$A = \frac{2mg}{C_D\rho V^2} = \frac{2 \times {{ mass|si }} \times 9.81}{ {{ coefficient }} \times {{ density|si }} \times {{ speed|si }}^2 } = {{ area }}$$
  ---
  The projected area of a hemisphere is a circle, so

  $$D = \sqrt{\frac{4A}{\pi}} = \sqrt{\frac{4 \times {{ area|si }} }{\pi}} = {{ diameter }}$$
examples:
  - source: The diameter for which Drag of the fluids library returns the given coefficient.
    givens: {mass: 100 kg, speed: 6 m/s, coefficient: 1.3, density: 1.2 kg/m^3}
    answers: {diameter: 6.6695 m}
