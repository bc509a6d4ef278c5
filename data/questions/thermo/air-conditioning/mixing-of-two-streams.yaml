title: Mixing of fresh and return air
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  m1: {from: 0.5, to: 1.5, step: 0.25, unit: kg/s}
  m2: {from: 2.5, to: 4, step: 0.5, unit: kg/s}
  h1: {from: 82, to: 90, step: 2, unit: kJ/kg}
  h2: {from: 47, to: 51, step: 2, unit: kJ/kg}
  w1: {from: 0.018, to: 0.021, step: 0.001}
  w2: {of: [0.009, 0.0095, 0.01]}
  c_a: 1.005 kJ/(kg·K)
  c_w: 1.88 kJ/(kg·K)
  L: 2500 kJ/kg
let:
  w3: (m1 * w1 + m2 * w2) / (m1 + m2)
  h3: {formula: (m1 * h1 + m2 * h2) / (m1 + m2), unit: kJ/kg}
  dry_bulb: {formula: (h3 - L * w3) / (c_a + c_w * w3), unit: delta_degC}
text: Fresh air ({{ m1 }} of dry air, $h = {{ h1 }}$, $\omega = {{ w1 }}$) mixes adiabatically with return air ({{ m2 }} of
  dry air, $h = {{ h2 }}$, $\omega = {{ w2 }}$). The specific heats of dry air and vapour are {{ c_a }} and {{ c_w }}, and
  the latent heat at 0 °C is {{ L }}. Enthalpies are per kilogram of dry air, measured from dry air and liquid water at 0
  °C.
ask:
  w3:
    prompt: The humidity ratio of the mixture
    decimals: 5
    marks: 3
  h3:
    prompt: The enthalpy of the mixture
    unit: kJ/kg
    decimals: 1
    marks: 3
  dry_bulb:
    prompt: The dry-bulb temperature of the mixture
    unit: delta_degC
    decimals: 1
    tolerance: 0.3
    marks: 3
    follows: (h3 - L * w3) / (c_a + c_w * w3)
    slips:
      - value: ((h1 + h2) / 2 - L * ((w1 + w2) / 2)) / (c_a + c_w * ((w1 + w2) / 2))
        why: The streams must be weighted by their masses.
      - value: ((m2 * h1 + m1 * h2) / (m2 + m1) - L * ((m2 * w1 + m1 * w2) / (m2 + m1))) / (c_a + c_w * ((m2 * w1 + m1 * w2)
          / (m2 + m1)))
        why: The two flows were interchanged.
      - value: (h3 - L * w2) / (c_a + c_w * w2)
        why: The fresh air also brings moisture.
      - value: (h3 - L * ((w1 + w2) / 2)) / (c_a + c_w * ((w1 + w2) / 2))
        why: The humidity ratio must also be weighted by mass.
      - value: ((0 * m1 * h1 + m2 * h2) / (0 * m1 + m2) - L * ((0 * m1 * w1 + m2 * w2) / (0 * m1 + m2))) / (c_a + c_w * ((0
          * m1 * w1 + m2 * w2) / (0 * m1 + m2)))
        why: That is the temperature of the return air.
parts:
  - prompt: Calculate the humidity ratio and the enthalpy of the mixture.
    asks: [w3, h3]
  - prompt: Determine its dry-bulb temperature.
    asks: [dry_bulb]
solution: |
  The water vapour is conserved.

  $$\omega_3 = \frac{m_1\,\omega_1 + m_2\,\omega_2}{m_1 + m_2} = \frac{ {{ m1|num }} \times {{ w1 }} + {{ m2|num }} \times {{ w2 }} }{ {{ m1|num }} + {{ m2|num }} } = {{ w3 }}$$
  ---
  The enthalpy is conserved too.

  $$h_3 = \frac{m_1\,h_1 + m_2\,h_2}{m_1 + m_2} = \frac{ {{ m1|num }} \times {{ h1|num }} + {{ m2|num }} \times {{ h2|num }} }{ {{ m1|num }} + {{ m2|num }} } = {{ h3 }}$$
  ---
  Moist air has $h = c_at + \omega(L + c_wt)$, with $t$ in °C.

  $$t_3 = \frac{h_3 - L\,\omega_3}{c_a + c_w\,\omega_3} = \frac{ {{ h3|num }} - {{ L|num }} \times {{ w3 }} }{ {{ c_a|num }} + {{ c_w|num }} \times {{ w3 }} } = {{ dry_bulb }}$$
examples:
  - source: The streams' temperatures weighted by their humid heat capacities.
    givens: {m1: 1.25 kg/s, m2: 4 kg/s, h1: 88 kJ/kg, h2: 49 kJ/kg, w1: 0.02, w2: 0.009}
    answers: {w3: 0.011619, h3: 58.286 kJ/kg, dry_bulb: 28.474 delta_degC}
