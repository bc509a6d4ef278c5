title: Air–fuel ratio of a simple carburettor
exams: [ese]
difficulty: medium
level: multi-step
givens:
  d_a: {from: 24, to: 32, step: 1, unit: mm}
  d_f: {formula: d_a / 17.5, step: 0.05, unit: mm}
  C_a: {of: [0.82, 0.85]}
  C_f: {of: [0.66, 0.7]}
  dp: {from: 3, to: 6, step: 0.5, unit: kPa}
  z: {of: [4, 5, 6], unit: mm}
  rho_a: 1.18 kg/m^3
  rho_f: {of: [740, 760], unit: kg/m^3}
let:
  air: {formula: C_a * pi * d_a^2 / 4 * sqrt(2 * rho_a * dp), unit: kg/h}
  fuel: {formula: C_f * pi * d_f^2 / 4 * sqrt(2 * rho_f * (dp - rho_f * g * z)), unit: kg/h}
  ratio: air / fuel
text: A simple carburettor has a throat of {{ d_a }} diameter and a fuel jet of {{ d_f }} diameter, with discharge coefficients
  of {{ C_a }} and {{ C_f }}. The tip of the jet is {{ z }} above the level in the float chamber, and the depression at the
  throat is {{ dp }}. The densities of air and fuel are {{ rho_a }} and {{ rho_f }}. Treat the air as incompressible.
ask:
  air:
    prompt: The mass flow rate of air
    unit: kg/h
    decimals: 0
    marks: 3
  fuel:
    prompt: The mass flow rate of fuel
    unit: kg/h
    decimals: 2
    marks: 3
  ratio:
    prompt: The air–fuel ratio
    decimals: 1
    marks: 1
    follows: air / fuel
    slips:
      - value: ratio * C_f / C_a
        why: Both discharge coefficients were left out; each multiplies its own ideal flow.
      - value: ratio * (C_f / C_a)^2
        why: The discharge coefficients were interchanged.
      - value: ratio / C_a
        why: The throat's discharge coefficient was left out.
      - value: ratio * d_f / d_a
        why: 'This uses the ratio of the diameters; the flows vary as the areas, that is, as the squares of the diameters.'
parts:
  - prompt: Calculate the mass flow rates of air and fuel, and the air–fuel ratio.
    asks: [air, fuel, ratio]
  - prompt: Explain why a simple carburettor cannot supply the correct mixture at all throttle openings.
    points:
      - of:
          - {text: 'At a small opening the depression hardly lifts the fuel, so the mixture is too lean.', terms: [lean | weak]}
          - {text: 'At a large opening the density of the air at the throat falls, so the mixture becomes richer.', terms: [density, rich | richer]}
          - {text: Idling and compensating systems are therefore needed., terms: [idling | compensating]}
    answer: >
      At a small throttle opening, most of the slight depression is used in lifting the fuel to the tip of the jet, so
      the mixture is too lean, just when idling needs a rich one. As the throttle opens and the depression grows, the
      density of the air at the throat falls while that of the fuel does not, so the mixture becomes steadily richer.
      The jet is thus correct at one air flow only, and idling and compensating systems must be added.
solution: |
  By Bernoulli's equation, the depression $\Delta p$ gives the air a velocity $\sqrt{2\,\Delta p/\rho_a}$ at the throat. Multiplying by the density, the area and the discharge coefficient, in SI units,

  $$\dot m_a = \frac{C_a\,\pi\,d_a^{2} }{4}\,\sqrt{2\,\rho_a\,\Delta p} = \frac{ {{ C_a }} \times \pi \times {{ d_a|si }}^{2} }{4} \times \sqrt{2 \times {{ rho_a|si }} \times {{ dp|si }} } = {{ air|to('kg/s') }} = {{ air }}$$
  ---
  The same depression acts on the fuel, but a part $\rho_f\,g\,z$ is used in lifting it through the height $z$ to the tip of the jet:

  $$\dot m_f = \frac{C_f\,\pi\,d_f^{2} }{4}\,\sqrt{2\,\rho_f\,(\Delta p - \rho_f\,g\,z)} = \frac{ {{ C_f }} \times \pi \times {{ d_f|si }}^{2} }{4} \times \sqrt{2 \times {{ rho_f|si }} \times ({{ dp|si }} - {{ rho_f|si }} \times 9.81 \times {{ z|si }})} = {{ fuel|to('kg/s') }} = {{ fuel }}$$
  ---
  The air–fuel ratio is the ratio of the two mass flow rates:

  $$A/F = \frac{\dot m_a}{\dot m_f} = \frac{ {{ air|num }} }{ {{ fuel|num }} } = {{ ratio }}$$
examples:
  - source: Each velocity from its head by Torricelli's law.
    givens: {d_a: 31 mm, d_f: 1.75 mm, C_a: 0.85, C_f: 0.7, dp: 3.5 kPa, z: 4 mm, rho_f: 760 kg/m^3}
    answers: {air: 209.91 kg/h, fuel: 13.921 kg/h, ratio: 15.079}
