title: Equivalent evaporation and boiler efficiency
exams: [ese, rpsc, ssc]
difficulty: medium
level: multi-step
givens:
  m_f: {from: 600, to: 1000, step: 50, unit: kg/h}
  m_s: {formula: 7.5 * m_f, step: 250, unit: kg/h}
  CV: {from: 26000, to: 30000, step: 1000, unit: kJ/kg}
  h: {from: 2780, to: 2980, step: 50, unit: kJ/kg}
  h1: {of: [126, 147, 168], unit: kJ/kg}
  h2: {of: [377, 419, 461], unit: kJ/kg}
  L: 2257 kJ/kg
let:
  heat: {formula: m_s * (h - h1) / m_f, unit: kJ/kg}
  evaporation: heat / L
  efficiency: {formula: heat / CV, unit: '%'}
  share: {formula: m_s * (h2 - h1) / (m_f * CV), unit: '%'}
text: 'A boiler plant raises {{ m_s }} of steam of enthalpy {{ h }} and burns {{ m_f }} of coal [[efficiency, share: of calorific
  value {{ CV }}]]. The feed water enters its economiser with an enthalpy of {{ h1 }} [[share: and leaves it with {{ h2 }}]].
  The latent heat of steam at 100 °C is {{ L }}.'
ask:
  evaporation:
    prompt: The equivalent evaporation of the plant, in kilograms per kilogram of coal,
    decimals: 2
    marks: 3
    slips:
      - value: m_s / m_f
        why: This is the actual evaporation per kilogram of coal; it must be multiplied by the factor of evaporation, $(h - h_1)/L$.
      - value: (h - h1) / L
        why: This is the factor of evaporation, $(h - h_1)/L$; it must be multiplied by the steam raised per kilogram of coal.
      - value: m_s * (h - 0 * h1) / m_f / L
        why: The enthalpy of the feed water must be subtracted.
      - value: m_s / m_f * L / (h - h1)
        why: The actual evaporation was divided by the factor of evaporation, $(h - h_1)/L$, instead of multiplied by it.
      - value: m_s * (h - -h1) / m_f / L
        why: The enthalpy of the feed water is subtracted, not added.
  efficiency:
    prompt: The efficiency of the plant
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 2
  share:
    prompt: The percentage of the heat of the coal absorbed in the economiser
    unit: '%'
    decimals: 2
    within: [0, 100]
    marks: 2
parts:
  - prompt: Calculate the equivalent evaporation per kilogram of coal and the efficiency of the plant.
    asks: [evaporation, efficiency]
  - prompt: Name two heat losses from such a plant. Determine the percentage of the heat of the coal that is absorbed in the economiser.
    asks: [share]
    points:
      - take: 2
        of:
          - {text: Heat carried away by the flue gases., terms: [flue | chimney | stack]}
          - {text: Unburnt carbon in the ash., terms: [unburnt]}
          - {text: Incomplete combustion to carbon monoxide., terms: [incomplete | monoxide]}
          - {text: Evaporation of the moisture in the coal., terms: [moisture]}
          - {text: Radiation from the casing., terms: [radiation]}
    answer: >
      The main loss is the heat carried up the chimney by the hot flue gases. Heat is also lost through unburnt carbon
      in the ash, incomplete combustion, evaporation of the moisture in the coal and radiation from the casing. Any two of these are acceptable.
solution: |
  The steam flow $m_s$ is heated from the feed enthalpy $h_1$ to $h$ by burning coal at the rate $m_f$. The heat absorbed per kilogram of coal is

  $$q = \frac{m_s\,(h - h_1)}{m_f} = \frac{ {{ m_s|num }} \times ({{ h|num }} - {{ h1|num }})}{ {{ m_f|num }} } = {{ heat }}$$
  ---
  The equivalent evaporation is the mass of water at 100 °C that this heat would convert into dry steam at 100 °C, with the latent heat $L$.

  $$m_e = \frac{q}{L} = \frac{ {{ heat|num }} }{ {{ L|num }} } = {{ evaporation }}$$
  ---
  The efficiency is the same heat divided by the calorific value.

  $$\eta = \frac{q}{\mathrm{CV} } = \frac{ {{ heat|num }} }{ {{ CV|num }} } = {{ efficiency }}$$
  ---
  The economiser heats the feed water from $h_1$ to $h_2$, so the fraction of the heat of the coal that it absorbs is

  $$f_e = \frac{m_s\,(h_2 - h_1)}{m_f\,\mathrm{CV} } = \frac{ {{ m_s|num }} \times ({{ h2|num }} - {{ h1|num }})}{ {{ m_f|num }} \times {{ CV|num }} } = {{ share }}$$
examples:
  - source: The duties of the economiser and the boiler, added.
    givens: {m_f: 800 kg/h, m_s: 6000 kg/h, CV: 30000 kJ/kg, h: 2980 kJ/kg, h1: 126 kJ/kg, h2: 377 kJ/kg}
    answers: {evaporation: 9.4838, efficiency: 71.35 %, share: 6.275 %}
