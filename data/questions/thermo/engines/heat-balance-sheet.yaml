title: Heat balance with an exhaust calorimeter
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  m_f: {from: 8, to: 12, step: 0.5, unit: kg/h}
  CV: {of: [42000, 43000, 44000], unit: kJ/kg}
  power: {formula: 0.3 * m_f * CV, step: 1, unit: kW}
  m_j: {formula: m_f * 70, step: 10, unit: kg/h}
  rise_j: {from: 38, to: 46, step: 2, unit: K}
  m_c: {formula: m_f * 45, step: 10, unit: kg/h}
  rise_c: {from: 32, to: 38, step: 2, unit: K}
  t1: {from: 400, to: 440, step: 20, unit: °C}
  t2: {from: 140, to: 160, step: 10, unit: °C}
  t0: {of: [25, 30], unit: °C}
  c: 4.18 kJ/(kg·K)
let:
  heat: {formula: m_f * CV, unit: kW}
  brake: {formula: power / heat, unit: '%'}
  jacket: {formula: m_j * c * rise_j / heat, unit: '%'}
  Q_e: {formula: m_c * c * rise_c * (t1 - t0) / (t1 - t2), unit: kW}
  exhaust: {formula: Q_e / heat, unit: '%'}
  rest: {formula: 1 - brake - jacket - exhaust, unit: '%'}
text: 'A diesel engine burns {{ m_f }} of fuel of calorific value {{ CV }}. [[brake, rest: Its brake power is {{ power }}.]]
  [[jacket, rest: The jacket water, {{ m_j }}, is heated by {{ rise_j }}.]] In an exhaust calorimeter, {{ m_c }} of water
  is heated by {{ rise_c }} while the gas cools from {{ t1 }} to {{ t2 }}. The gas leaves the engine at {{ t1 }}, and the
  room is at {{ t0 }}. For water, $c = {{ c }}$.'
ask:
  heat:
    prompt: The heat supplied
    unit: kW
    decimals: 1
    marks: 3
  brake:
    prompt: The share that becomes brake power
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 3
    follows: power / heat
  jacket:
    prompt: The share lost to the jacket
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 3
    follows: m_j * c * rise_j / heat
  exhaust:
    prompt: The share of the fuel's heat carried away by the exhaust
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 3
    follows: Q_e / heat
    slips:
      - value: m_c * c * rise_c * (t1 - t2) / (t1 - t2) / heat
        why: The gas still holds heat when it leaves the calorimeter.
      - value: m_c * c * rise_c * (t2 - t0) / (t1 - t2) / heat
        why: That is only the heat left after the calorimeter.
      - value: m_c * c * rise_c * (t1 - (273.15 K)) / (t1 - t2) / heat
        why: The loss is counted from room temperature, not from 0 °C.
      - value: m_c * c * rise_c * (t1 - (0 K)) / (t1 - t2) / heat
        why: The loss is counted from room temperature, not from absolute zero.
  rest:
    prompt: The share unaccounted for
    unit: '%'
    decimals: 1
    tolerance: 1
    within: [0, 100]
    marks: 3
    follows: 1 - brake - jacket - exhaust
parts:
  - prompt: Draw up a heat balance sheet, in percentages of the heat supplied.
    asks: [heat, brake, jacket, exhaust, rest]
solution: |
  With every flow in kg/s, the fuel supplies

  $$Q_f = m_f\,\mathrm{CV} = {{ m_f|num('kg/s') }} \times {{ CV|num }} = {{ heat }}$$
  ---
  The share that becomes brake power is

  $$\eta_b = \frac{P}{Q_f} = \frac{ {{ power|num }} }{ {{ heat|num }} } = {{ brake }}$$
  ---
  The jacket water carries away the share

  $$f_j = \frac{m_j\,c\,\Delta t_j}{Q_f} = \frac{ {{ m_j|num('kg/s') }} \times {{ c|num }} \times {{ rise_j|num }} }{ {{ heat|num }} } = {{ jacket }}$$
  ---
  The calorimeter gives the heat capacity rate of the gas, whose loss is counted down to room temperature.

  $$Q_e = \frac{m_c\,c\,\Delta t_c\,(t_1 - t_0)}{t_1 - t_2} = \frac{ {{ m_c|num('kg/s') }} \times {{ c|num }} \times {{ rise_c|num }} \times ({{ t1|num }} - {{ t0|num }})}{ {{ t1|num }} - {{ t2|num }} } = {{ Q_e }}$$
  ---
  Its share of the fuel's heat is

  $$f_e = \frac{Q_e}{Q_f} = \frac{ {{ Q_e|num }} }{ {{ heat|num }} } = {{ exhaust }}$$
  ---
  The rest is radiation and other losses.

  $$f_u = 1 - \eta_b - f_j - f_e = 1 - {{ brake|si }} - {{ jacket|si }} - {{ exhaust|si }} = {{ rest }}$$
  --- long
  | Heat balance sheet | Share of the heat supplied |
  |---|---|
  | Heat supplied by the fuel, {{ heat }} | 100% |
  | Brake power | {{ brake }} |
  | Jacket water | {{ jacket }} |
  | Exhaust gas | {{ exhaust }} |
  | Unaccounted for | {{ rest }} |
examples:
  - source: An hour's energies, with the gas's heat capacity rate by root finding.
    givens: {m_f: 11.5 kg/h, CV: 44000 kJ/kg, power: 42 kW, m_j: 800 kg/h, rise_j: 42 K, m_c: 520 kg/h, rise_c: 34 K, t1: 420
        °C, t2: 160 °C, t0: 25 °C}
    answers: {heat: 140.56 kW, brake: 29.881 %, jacket: 27.757 %, exhaust: 22.189 %, rest: 20.173 %}
