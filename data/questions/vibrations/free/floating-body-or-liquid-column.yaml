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
      - {value: period / 2, why: 'The area is $\pi d^2/4$, not $\pi d^2$.'}
      - {value: period * sqrt(2), why: 'The whole change of buoyancy restores the buoy, not half of it.'}
      - {value: period / (2 * pi), why: That is $1/\omega_n$.}
      - {value: period * sqrt(9.81), why: 'The buoyancy per unit volume is $\rho g$, not $\rho$.'}
      - {value: period / sqrt(2), why: 'The factor of two belongs to a U-tube, where both surfaces move.'}
solution: |
  Pushing the buoy down by $x$ adds the buoyancy $\rho gAx$, so the water acts as a spring of stiffness
  ${{ density|num }} \times 9.81 \times \pi \times {{ diameter|si }}^2/4 = {{ stiffness }}$. Then
  $T = 2\pi\sqrt{ {{ mass|num }}/{{ stiffness|num }} } = {{ period }}$.
examples:
  - source: Four times the numerically integrated time to reach the floating level.
    givens: {mass: 80 kg, diameter: 325 mm, density: 1025 kg/m^3}
    answers: {period: 1.9458 s}
