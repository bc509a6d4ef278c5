title: Shaft diameter for a required critical speed
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: single-rotor-whirl
givens:
  mass: {from: 10, to: 50, step: 5, unit: kg}
  span: {from: 0.5, to: 1, step: 0.1, unit: m}
  speed: {from: 1500, to: 3000, step: 300, unit: rpm}
  modulus: 200 GPa
let:
  stiffness: {formula: mass * speed^2, unit: kN/m}
  inertia: {formula: stiffness * span^3 / (48 * modulus), unit: mm^4}
  diameter: (64 * inertia / pi)^0.25
text: >
  A rotor of mass {{ mass }} is at the middle of a light solid shaft ($E = {{ modulus }}$), simply supported over
  {{ span }}. The critical speed must be at least {{ speed }}.
ask:
  diameter:
    prompt: The minimum diameter of the shaft
    unit: mm
    decimals: 1
    slips:
      - {value: diameter / sqrt(2), why: The stiffness $192EI/L^3$ belongs to fixed ends.}
      - {value: diameter * 2, why: The stiffness $3EI/L^3$ belongs to a cantilever.}
      - {value: diameter / 2^0.25, why: 'Bending uses $I = \pi d^4/64$, not the polar moment.'}
      - {value: diameter * 9.81^0.25, why: 'The frequency depends on the mass, not on the weight.'}
      - {with: {speed: speed / (2 * pi)}, why: The speed must be in radians per second.}
solution: |
  The critical speed is the natural frequency in bending, so $k = m\omega^2 = {{ mass|num }} \times {{ speed|si }}^2$
  N/m, or {{ stiffness }}. From $k = 48EI/L^3$, $I = {{ inertia }}$, and $d = (64I/\pi)^{1/4} = {{ diameter }}$.
examples:
  - source: Root finding on the flexibility of a beam-element model.
    givens: {mass: 45 kg, span: 0.9 m, speed: 2100 rpm, modulus: 200 GPa}
    answers: {diameter: 42.835 mm}
