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
    marks: 2
  volume:
    prompt: The volume flow rate handled by the air pump
    unit: m^3/h
    decimals: 0
    tolerance: 5 %
    marks: 3
  vapour:
    prompt: The mass flow rate of vapour drawn off with the air
    unit: kg/h
    decimals: 1
    tolerance: 5 %
    marks: 2
    follows: volume / v_g
    slips:
      - value: m_a * R * t / (p_b - vacuum) / v_g
        why: The total condenser pressure was used for the air; its volume follows from its partial pressure, $p - p_s$.
      - value: m_a * R * t / p_s / v_g
        why: The partial pressure of the steam was used for the air; the air exerts $p - p_s$.
      - value: m_a * p_s / p_a
        why: The partial pressures give the ratio of moles, not of masses.
      - value: vapour + m_a
        why: That is the air and the vapour together.
      - value: m_a * (p_s + p_a) / p_a * 0.622
        why: The total pressure was used for the vapour, which exerts only its saturation pressure.
      - value: m_a * p_a / p_s * 0.622
        why: The partial pressures of the air and the vapour were interchanged.
parts:
  - prompt: Calculate the vacuum efficiency.
    asks: [efficiency]
  - prompt: Determine the volume flow rate handled by the air pump and the mass of vapour lost with the air per hour.
    asks: [volume, vapour]
  - prompt: Explain two harmful effects of air leakage into a condenser.
    points:
      - take: 2
        of:
          - {text: The back pressure rises and the turbine work falls., terms: [back pressure | vacuum, work | efficiency | output]}
          - {text: Air blankets the tubes and hinders heat transfer., terms: [heat transfer | conductivity | conductor]}
          - {text: Dissolved oxygen causes corrosion., terms: [corrosion | corrodes]}
          - {text: The condensate is undercooled., terms: [undercooled | undercooling | subcooled | subcooling]}
          - {text: The air pump needs more power., terms: [pump, power]}
    answer: >
      Air does not condense, so its partial pressure adds to that of the steam. The back pressure rises, which reduces the
      work of the turbine. Air also collects round the tubes, where its low conductivity hinders heat transfer, so more cooling water is needed.
      Other acceptable effects are corrosion by dissolved oxygen, undercooling of the condensate and the extra power taken by the air pump.
solution: |
  The vacuum efficiency is the actual vacuum divided by the ideal vacuum. With no air, the condenser would be at the saturation pressure $p_s$, and the vacuum would be the barometric pressure $p_b$ minus $p_s$.

  $$\eta_v = \frac{p_{vac} }{p_b - p_s} = \frac{ {{ vacuum|num }} }{ {{ p_b|num }} - {{ p_s|num }} } = {{ efficiency }}$$
  ---
  The absolute pressure is the barometric pressure minus the vacuum. By Dalton's law, subtracting the saturation pressure $p_s$ of the steam leaves the partial pressure of the air.

  $$p_a = p_b - p_{vac} - p_s = {{ p_b|num }} - {{ vacuum|num }} - {{ p_s|num }} = {{ p_a }}$$
  ---
  The air occupies the whole volume drawn off, at its partial pressure and at $T = {{ t|to('K', 5) }}$. By the ideal-gas equation,

  $$\dot V = \frac{\dot m_a\,R\,T}{p_a} = \frac{ {{ m_a|num }} \times {{ R|num }} \times {{ t|si }} }{ {{ p_a|num }} } = {{ volume }}$$
  ---
  The saturated vapour occupies the same volume, so its mass flow rate is

  $$\dot m_v = \frac{\dot V}{v_g} = \frac{ {{ volume|num }} }{ {{ v_g|num }} } = {{ vapour }}$$
examples:
  - source: The ratio of the partial densities.
    givens: {t: 32 °C, p_s: 4.76 kPa, v_g: 29.5 m^3/kg, p_b: 101 kPa, vacuum: 93.5 kPa, m_a: 70 kg/h}
    answers: {efficiency: 97.153 %, volume: 2237.4 m^3/h, vapour: 75.844 kg/h}
