title: Vapour drawn off with a condenser's air
exams: [ese, rpsc]
difficulty: medium
level: multi-step
givens:
  table:
    rows:
      - {t: 30 °C, p_s: 4.25 kPa, v_g: 32.9 m^3/kg}
      - {t: 32 °C, p_s: 4.76 kPa, v_g: 29.5 m^3/kg}
      - {t: 34 °C, p_s: 5.33 kPa, v_g: 26.6 m^3/kg}
      - {t: 36 °C, p_s: 5.95 kPa, v_g: 23.9 m^3/kg}
  p_b: {of: [100, 101], unit: kPa}
  vacuum: {formula: p_b - p_s - (2.5 kPa), step: 0.5, unit: kPa}
  m_a: {from: 20, to: 90, step: 2, unit: kg/h}
  R: 0.287 kJ/(kg·K)
let:
  efficiency: {formula: vacuum / (p_b - p_s), unit: '%'}
  p_a: {formula: p_b - vacuum - p_s, unit: kPa}
  volume: {formula: m_a * R * t / p_a, unit: m^3/h}
  vapour: {formula: volume / v_g, unit: kg/h}
text: A condenser at {{ t }} shows a vacuum of {{ vacuum }} when the barometer reads {{ p_b }}. Air leaks in at {{ m_a }}
  and is drawn off, saturated, at the same temperature. At {{ t }}, the saturation pressure is {{ p_s }} and $v_g = {{ v_g
  }}$. For air, $R = {{ R }}$.
ask:
  efficiency:
    prompt: The vacuum efficiency
    unit: '%'
    decimals: 1
    tolerance: 0.3
    within: [0, 100]
    marks: 3
  volume:
    prompt: The volume drawn off
    unit: m^3/h
    decimals: 0
    tolerance: 5 %
    marks: 3
  vapour:
    prompt: The mass flow rate of vapour drawn off with the air
    unit: kg/h
    decimals: 1
    tolerance: 5 %
    marks: 3
    follows: volume / v_g
    slips:
      - value: m_a * R * t / (p_b - vacuum) / v_g
        why: The air has only its partial pressure.
      - value: m_a * R * t / p_s / v_g
        why: That gives the air the steam's partial pressure.
      - value: m_a * p_s / p_a
        why: The partial pressures give the ratio of moles, not of masses.
      - value: vapour + m_a
        why: That is the air and the vapour together.
parts:
  - prompt: Calculate the vacuum efficiency.
    asks: [efficiency]
  - prompt: Determine the volume drawn off and the mass of vapour lost with the air.
    asks: [volume, vapour]
solution: |
  The vacuum efficiency compares the vacuum with what the steam alone would give.

  $$\eta_v = \frac{p_{vac} }{p_b - p_s} = \frac{ {{ vacuum|num }} }{ {{ p_b|num }} - {{ p_s|num }} } = {{ efficiency }}$$
  ---
  By Dalton's law, the air has the rest of the absolute pressure.

  $$p_a = p_b - p_{vac} - p_s = {{ p_b|num }} - {{ vacuum|num }} - {{ p_s|num }} = {{ p_a }}$$
  ---
  The air fills the volume drawn off, at its partial pressure, with $t$ in kelvin. In SI units,

  $$\dot V = \frac{m_a\,R\,t}{p_a} = \frac{ {{ m_a|si }} \times {{ R|si }} \times {{ t|si }} }{ {{ p_a|si }} } = {{ volume|to('m^3/s') }} = {{ volume }}$$
  ---
  The vapour fills the same volume.

  $$\dot m_v = \frac{\dot V}{v_g} = \frac{ {{ volume|num }} }{ {{ v_g|num }} } = {{ vapour }}$$
examples:
  - source: The ratio of the partial densities.
    givens: {t: 32 °C, p_s: 4.76 kPa, v_g: 29.5 m^3/kg, p_b: 101 kPa, vacuum: 93.5 kPa, m_a: 70 kg/h}
    answers: {efficiency: 97.153 %, volume: 2237.4 m^3/h, vapour: 75.844 kg/h}
