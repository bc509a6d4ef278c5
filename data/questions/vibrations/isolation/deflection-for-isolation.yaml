title: Static deflection for a required isolation
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: transmissibility
givens:
  speed: {from: 600, to: 1800, step: 100, unit: rpm}
  passed: {of: [10, 15, 20, 25], unit: '%'}
  mass: {from: 60, to: 200, step: 20, unit: kg}
let:
  square: 1 + 1 / passed
  deflection: g * square / speed^2
spare: [mass]
text: >
  A machine of mass {{ mass }} runs at {{ speed }} on undamped springs. No more than {{ passed }} of its unbalanced
  force may reach the floor. Take $g = 9.81$ m/s².
ask:
  deflection:
    prompt: The minimum static deflection of the springs
    unit: mm
    decimals: 2
    slips:
      - {value: g / (passed * speed^2), why: 'The transmissibility is $1/(r^2 - 1)$, not $1/r^2$.'}
      - {value: g * (1 / passed - 1) / speed^2, why: 'Above resonance, $r^2$ is one more than the reciprocal of the transmissibility.'}
      - {value: g * square^2 / speed^2, why: The quantity found is already the square of the frequency ratio.}
      - {value: g / speed^2, why: That deflection gives resonance.}
      - {value: deflection * 4 * pi^2, why: The speed must be in radians per second.}
solution: |
  Above resonance the transmissibility is $1/(r^2 - 1)$, so $r^2 = 1 + 1/{{ passed|si }} = {{ square }}$. Since
  $\omega_n^2 = g/\delta$, the mass does not enter:

  $$\delta = \frac{gr^2}{\omega^2} = \frac{9810 \times {{ square }} }{ {{ speed|si }}^2} = {{ deflection }}$$
examples:
  - source: Root finding on the stiffness with the complex response.
    givens: {speed: 1600 rpm, passed: 25 %, mass: 60 kg}
    answers: {deflection: 1.7472 mm}
