title: Period of a floating cylinder
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
givens:
  mass: {from: 30, to: 90, step: 5, unit: kg}
  diameter: {from: 200, to: 350, step: 25, unit: mm}
  density: {of: [1000, 1025], unit: kg/m^3}
let:
  stiffness: {formula: density * g * pi * diameter^2 / 4, unit: N/m}
  period: 2 * pi * sqrt(mass / stiffness)
text: >
  A ballasted cylindrical buoy of mass {{ mass }} and diameter {{ diameter }} floats with its axis vertical in water
  of density {{ density }}. Neglect the motion of the water, and take $g = 9.81$ m/s².
ask:
  period:
    prompt: The period of small vertical oscillations
    unit: s
    decimals: 2
    slips:
      - {value: period / 2, why: 'This takes the area as $\pi d^2$; it is $\pi d^2/4$.'}
      - {value: period * sqrt(2), why: 'This halves the stiffness; the whole change of buoyancy acts to restore the buoy.'}
      - {value: period / (2 * pi), why: 'This is $1/\omega_n$; the period is $2\pi/\omega_n$.'}
      - {value: period * sqrt(9.81), why: 'The buoyancy per unit volume is $\rho g$, not $\rho$.'}
      - {value: period / sqrt(2), why: 'This takes the stiffness as $2\rho gA$, as for a U-tube in which both surfaces move; here it is $\rho gA$.'}
solution: |
  If the buoy, of cross-section $A$, is pushed down by $x$, the buoyant force increases by $\rho gAx$. The water therefore acts as a spring of stiffness

  $$k = \rho g\frac{\pi d^2}{4} = {{ density|num }} \times 9.81 \times \frac{\pi \times {{ diameter|si }}^2}{4} = {{ stiffness }}$$

  The period is

  $$T = 2\pi\sqrt{\frac{m}{k}} = 2\pi\sqrt{\frac{ {{ mass|num }} }{ {{ stiffness|num }} }} = {{ period }}$$
examples:
  - source: Four times the numerically integrated time to reach the floating level.
    givens: {mass: 80 kg, diameter: 325 mm, density: 1025 kg/m^3}
    answers: {period: 1.9458 s}
