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
      - {value: g * (1 / passed - 1) / speed^2, why: 'This takes $r^2 = 1/T_r - 1$; above resonance $T_r = 1/(r^2 - 1)$, so $r^2 = 1/T_r + 1$.'}
      - {value: g * square^2 / speed^2, why: 'This squares $1 + 1/T_r$, which is already the square of the frequency ratio.'}
      - {value: g / speed^2, why: 'This makes the natural frequency equal to the running speed, which gives resonance and not isolation.'}
      - {value: deflection * 4 * pi^2, why: 'The speed was taken in revolutions per second; it must be in rad/s.'}
solution: |
  The running speed is $\omega = 2\pi \times {{ speed|num }}/60 = {{ speed|to('rad/s') }}$. Isolation needs a frequency ratio $r = \omega/\omega_n$ above
  resonance, where the transmissibility is $T_r = 1/(r^2 - 1)$. So $r^2 = 1 + 1/T_r = 1 + 1/{{ passed|si }} = {{ square }}$.
  The static deflection $\delta$ gives $\omega_n^2 = g/\delta$, whatever the mass, so

  $$\delta = \frac{gr^2}{\omega^2} = \frac{9.81 \times {{ square }} }{ {{ speed|si }}^2}\ \text{m} = {{ deflection }}$$
examples:
  - source: Root finding on the stiffness with the complex response.
    givens: {speed: 1600 rpm, passed: 25 %, mass: 60 kg}
    answers: {deflection: 1.7472 mm}
