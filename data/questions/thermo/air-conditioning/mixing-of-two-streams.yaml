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
    marks: 2
  h3:
    prompt: The enthalpy of the mixture
    unit: kJ/kg
    decimals: 1
    marks: 2
  dry_bulb:
    prompt: The dry-bulb temperature of the mixture
    unit: delta_degC
    decimals: 1
    tolerance: 0.3
    marks: 2
    follows: (h3 - L * w3) / (c_a + c_w * w3)
    slips:
      - value: ((h1 + h2) / 2 - L * ((w1 + w2) / 2)) / (c_a + c_w * ((w1 + w2) / 2))
        why: This takes the simple mean of the two states; they must be weighted by the mass flow rates.
      - value: ((m2 * h1 + m1 * h2) / (m2 + m1) - L * ((m2 * w1 + m1 * w2) / (m2 + m1))) / (c_a + c_w * ((m2 * w1 + m1 * w2)
          / (m2 + m1)))
        why: 'Each stream was weighted by the mass flow rate of the other, instead of by its own.'
      - value: (h3 - L * w2) / (c_a + c_w * w2)
        why: This uses the humidity ratio of the return air; that of the mixture is needed.
      - value: (h3 - L * ((w1 + w2) / 2)) / (c_a + c_w * ((w1 + w2) / 2))
        why: 'This takes the simple mean of the humidity ratios; like the enthalpies, they must be weighted by mass.'
      - value: ((0 * m1 * h1 + m2 * h2) / (0 * m1 + m2) - L * ((0 * m1 * w1 + m2 * w2) / (0 * m1 + m2))) / (c_a + c_w * ((0
          * m1 * w1 + m2 * w2) / (0 * m1 + m2)))
        why: 'That is the temperature of the return air, before the warmer fresh air is mixed with it.'
parts:
  - prompt: Show that the state of the mixture lies on the straight line joining the two inlet states on the psychrometric chart.
    points:
      - of:
          - {text: 'Balance of dry air, $m_3 = m_1 + m_2$.', terms: [dry air]}
          - {text: Balances of water vapour and of energy., terms: [vapour | moisture, energy | enthalpy]}
          - {text: 'The changes of $h$ and $\omega$ are in the same ratio, the inverse ratio of the masses.', terms: [ratio, inverse | inversely]}
    answer: |
      Let 1 be the fresh air, 2 the return air and 3 the mixture. The balance of dry air is $m_3 = m_1 + m_2$, and the balances of water vapour and energy are

      $$m_1\omega_1 + m_2\omega_2 = (m_1 + m_2)\,\omega_3, \qquad m_1h_1 + m_2h_2 = (m_1 + m_2)\,h_3$$

      Collecting the terms in $m_1$ and $m_2$ in each,

      $$\frac{m_1}{m_2} = \frac{\omega_3 - \omega_2}{\omega_1 - \omega_3} = \frac{h_3 - h_2}{h_1 - h_3}$$

      The segments 2–3 and 3–1 therefore have the same slope $\Delta h/\Delta\omega$. State 3 lies on the line 1–2 and divides it in the inverse ratio of the masses.
  - prompt: Calculate the humidity ratio, the enthalpy and the dry-bulb temperature of the mixture.
    asks: [w3, h3, dry_bulb]
solution: |
  Let 1 be the fresh air, 2 the return air and 3 the mixture. Water vapour is conserved, so the humidity ratios are weighted by the mass flow rates of dry air:

  $$\omega_3 = \frac{m_1\,\omega_1 + m_2\,\omega_2}{m_1 + m_2} = \frac{ {{ m1|num }} \times {{ w1 }} + {{ m2|num }} \times {{ w2 }} }{ {{ m1|num }} + {{ m2|num }} } = {{ w3 }}$$
  ---
  The mixing is adiabatic and no work is done, so the total enthalpy is also conserved:

  $$h_3 = \frac{m_1\,h_1 + m_2\,h_2}{m_1 + m_2} = \frac{ {{ m1|num }} \times {{ h1|num }} + {{ m2|num }} \times {{ h2|num }} }{ {{ m1|num }} + {{ m2|num }} } = {{ h3 }}$$
  ---
  The enthalpy of moist air at $t$ °C is $h = c_at + \omega(L + c_wt)$, where $c_a$ and $c_w$ are the specific heats of dry air and vapour and $L$ is the latent heat. Solving for $t$,

  $$t_3 = \frac{h_3 - L\,\omega_3}{c_a + c_w\,\omega_3} = \frac{ {{ h3|num }} - {{ L|num }} \times {{ w3 }} }{ {{ c_a|num }} + {{ c_w|num }} \times {{ w3 }} } = {{ dry_bulb }}$$
examples:
  - source: The streams' temperatures weighted by their humid heat capacities.
    givens: {m1: 1.25 kg/s, m2: 4 kg/s, h1: 88 kJ/kg, h2: 49 kJ/kg, w1: 0.02, w2: 0.009}
    answers: {w3: 0.011619, h3: 58.286 kJ/kg, dry_bulb: 28.474 delta_degC}
