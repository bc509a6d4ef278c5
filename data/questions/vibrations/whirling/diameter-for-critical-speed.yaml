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
  A rotor of mass {{ mass }} is at the middle of a light solid shaft ($E = {{ modulus }}$), simply supported over a span of
  {{ span }}. The critical speed must be at least {{ speed }}.
ask:
  diameter:
    prompt: The minimum diameter of the shaft
    unit: mm
    decimals: 1
    slips:
      - {value: diameter / sqrt(2), why: 'This uses $192EI/L^3$, the stiffness for fixed ends; for simple supports it is $48EI/L^3$.'}
      - {value: diameter * 2, why: 'This uses $3EI/L^3$, the stiffness of a cantilever; for simple supports it is $48EI/L^3$.'}
      - {value: diameter / 2^0.25, why: 'Bending uses $I = \pi d^4/64$, not the polar moment.'}
      - {value: diameter * 9.81^0.25, why: 'This uses the weight $mg$ in $k = m\omega^2$; the mass is needed.'}
      - {with: {speed: speed / (2 * pi)}, why: 'The speed was taken in revolutions per second; it must be in rad/s.'}
solution: |
  The critical speed, $\omega_c = 2\pi \times {{ speed|num }}/60 = {{ speed|to('rad/s') }}$, equals the natural frequency $\sqrt{k/m}$. The stiffness needed is therefore

  $$k = m\omega_c^2 = {{ mass|num }} \times {{ speed|si }}^2\ \text{N/m} = {{ stiffness }}$$

  At the middle of a simply supported shaft $k = 48EI/L^3$, so

  $$I = \frac{kL^3}{48E} = \frac{ {{ stiffness|si }} \times {{ span|num }}^3}{48 \times {{ modulus|num }} \times 10^9}\ \text{m}^4 = {{ inertia }}$$

  For a solid shaft $I = \pi d^4/64$, so

  $$d = \left(\frac{64I}{\pi}\right)^{1/4} = \left(\frac{64 \times {{ inertia|num }} }{\pi}\right)^{1/4} = {{ diameter }}$$
examples:
  - source: Root finding on the flexibility of a beam-element model.
    givens: {mass: 45 kg, span: 0.9 m, speed: 2100 rpm, modulus: 200 GPa}
    answers: {diameter: 42.835 mm}
