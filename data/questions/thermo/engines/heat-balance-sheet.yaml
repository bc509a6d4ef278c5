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
  friction: {formula: 0.22 * power, step: 0.5, unit: kW}
  air_ratio: {formula: m_c * c * rise_c / ((t1 - t2) * m_f * (1080 J/(kg·K))) - 1, step: 0.5}
let:
  heat: {formula: m_f * CV, unit: kW}
  brake: {formula: power / heat, unit: '%'}
  jacket: {formula: m_j * c * rise_j / heat, unit: '%'}
  Q_e: {formula: m_c * c * rise_c * (t1 - t0) / (t1 - t2), unit: kW}
  exhaust: {formula: Q_e / heat, unit: '%'}
  rest: {formula: 1 - brake - jacket - exhaust, unit: '%'}
  mechanical: {formula: power / (power + friction), unit: '%'}
  indicated: {formula: (power + friction) / heat, unit: '%'}
  consumption: {formula: m_f / power, unit: kg/kWh}
  gas_heat: {formula: m_c * c * rise_c / (m_f * (1 + air_ratio) * (t1 - t2)), unit: kJ/(kg·K)}
text: >
  In a trial, a diesel engine consumes {{ m_f }} of fuel of calorific value {{ CV }}. [[brake, rest, mechanical,
  indicated, consumption: Its brake power is {{ power }}.]] [[mechanical, indicated: A motoring test at the same
  speed gives a friction power of {{ friction }}.]] [[jacket, rest: The jacket water flows at {{ m_j }} and is heated
  by {{ rise_j }}.]] The exhaust gas leaves the engine at {{ t1 }} and is cooled to {{ t2 }} in an exhaust
  calorimeter, in which {{ m_c }} of water is heated by {{ rise_c }}. The room temperature is {{ t0 }}, and the
  specific heat of water is {{ c }}. [[gas_heat: The air–fuel ratio is {{ air_ratio }}.]]
ask:
  heat:
    prompt: The heat supplied
    unit: kW
    decimals: 1
    marks: 2
  brake:
    prompt: The percentage converted into brake power
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 1
    follows: power / heat
  jacket:
    prompt: The percentage lost to the jacket water
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 2
    follows: m_j * c * rise_j / heat
  exhaust:
    prompt: The percentage of the heat supplied that is carried away by the exhaust gas
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 4
    follows: Q_e / heat
    slips:
      - value: m_c * c * rise_c * (t1 - t2) / (t1 - t2) / heat
        why: That is only the heat given up in the calorimeter; the gas is still above room temperature when it leaves.
      - value: m_c * c * rise_c * (t2 - t0) / (t1 - t2) / heat
        why: That is only the heat left in the gas after the calorimeter; the heat given to the water must be added.
      - value: m_c * c * rise_c * (t1 - (273.15 K)) / (t1 - t2) / heat
        why: The loss is counted from room temperature, not from 0 °C.
      - value: m_c * c * rise_c * (t1 - (0 K)) / (t1 - t2) / heat
        why: The loss is counted from room temperature, not from absolute zero.
  rest:
    prompt: The percentage unaccounted for
    unit: '%'
    decimals: 1
    tolerance: 1
    within: [0, 100]
    marks: 2
    follows: 1 - brake - jacket - exhaust
  mechanical:
    prompt: The mechanical efficiency
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 1
  indicated:
    prompt: The indicated thermal efficiency
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 1
    follows: (power + friction) / heat
  consumption:
    prompt: The brake specific fuel consumption
    unit: kg/kWh
    decimals: 3
    marks: 1
  gas_heat:
    prompt: The mean specific heat of the exhaust gas
    unit: kJ/(kg·K)
    decimals: 2
    marks: 3
parts:
  - prompt: Draw up a heat balance sheet, in percentages of the heat supplied.
    asks: [heat, brake, jacket, exhaust, rest]
  - prompt: Calculate the mechanical efficiency, the indicated thermal efficiency and the brake specific fuel consumption.
    asks: [mechanical, indicated, consumption]
  - prompt: Estimate the mean specific heat of the exhaust gas.
    asks: [gas_heat]
  - prompt: Explain why the friction power is not shown as a separate item in the heat balance sheet, and state what the unaccounted heat consists of.
    points:
      - of:
          - {text: 'Friction work becomes heat, which passes mostly to the jacket water and the oil.', terms: [jacket | cooling water | coolant]}
          - {text: A separate entry would count it twice., terms: [twice | double | already]}
          - {text: The unaccounted heat is mainly radiation and convection from the engine and unburnt fuel., terms: [radiation | convection | unburnt]}
    answer: >
      The work done against friction is converted into heat inside the engine. Most of that from the piston and rings
      passes to the jacket water, and the rest to the oil and the surroundings. It is thus already included in the other
      items, and a separate entry would count it twice. The unaccounted heat consists of radiation and convection from
      the engine, heat carried by the oil, the energy of unburnt fuel and errors of measurement.
solution: |
  The heat supplied is the mass flow rate of fuel, in kg/s, times its calorific value:

  $$Q_f = m_f\,\mathrm{CV} = \frac{ {{ m_f|num }} }{3600} \times {{ CV|num }} = {{ heat }}$$
  ---
  The fraction converted into brake power is

  $$\eta_b = \frac{P}{Q_f} = \frac{ {{ power|num }} }{ {{ heat|num }} } = {{ brake }}$$
  ---
  The jacket water, $m_j$, is heated by $\Delta t_j$ and carries away the fraction

  $$f_j = \frac{m_j\,c\,\Delta t_j}{Q_f} = \frac{ ({{ m_j|num }}/3600) \times {{ c|num }} \times {{ rise_j|num }} }{ {{ heat|num }} } = {{ jacket }}$$
  ---
  In the calorimeter, the heat lost by the gas (flow $m_g$, specific heat $c_g$) in cooling from $t_1$ to $t_2$ is gained by the water (flow $m_c$, specific heat $c$, rise $\Delta t_c$), so $m_gc_g(t_1 - t_2) = m_c\,c\,\Delta t_c$. The exhaust loss is measured down to the room temperature $t_0$, and is $m_gc_g(t_1 - t_0)$. Eliminating $m_gc_g$,

  $$Q_e = \frac{m_c\,c\,\Delta t_c\,(t_1 - t_0)}{t_1 - t_2} = \frac{ ({{ m_c|num }}/3600) \times {{ c|num }} \times {{ rise_c|num }} \times ({{ t1|num }} - {{ t0|num }})}{ {{ t1|num }} - {{ t2|num }} } = {{ Q_e }}$$
  ---
  As a fraction of the heat supplied, this is

  $$f_e = \frac{Q_e}{Q_f} = \frac{ {{ Q_e|num }} }{ {{ heat|num }} } = {{ exhaust }}$$
  ---
  The heat unaccounted for is found by difference:

  $$f_u = 1 - \eta_b - f_j - f_e = 1 - {{ brake|si }} - {{ jacket|si }} - {{ exhaust|si }} = {{ rest }}$$
  --- rest
  | Heat balance sheet | Percentage of the heat supplied |
  |---|---|
  | Heat supplied by the fuel, {{ heat }} | 100% |
  | Brake power | {{ brake }} |
  | Jacket water | {{ jacket }} |
  | Exhaust gas | {{ exhaust }} |
  | Unaccounted for | {{ rest }} |
  ---
  The indicated power is the brake power $P$ plus the friction power $P_f$, so the mechanical efficiency is

  $$\eta_m = \frac{P}{P + P_f} = \frac{ {{ power|num }} }{ {{ power|num }} + {{ friction|num }} } = {{ mechanical }}$$
  ---
  The indicated thermal efficiency is the ratio of the indicated power to the heat supplied:

  $$\eta_i = \frac{P + P_f}{Q_f} = \frac{ {{ power|num }} + {{ friction|num }} }{ {{ heat|num }} } = {{ indicated }}$$
  ---
  The brake specific fuel consumption is the fuel used in an hour for each kilowatt of brake power:

  $$\text{BSFC} = \frac{m_f}{P} = \frac{ {{ m_f|num }} }{ {{ power|num }} } = {{ consumption }}$$
  ---
  The exhaust gas is the fuel together with its air, $m_g = m_f(1 + A/F)$. With all flows in kg/h, the energy balance of the calorimeter gives

  $$c_g = \frac{m_c\,c\,\Delta t_c}{m_f(1 + A/F)(t_1 - t_2)} = \frac{ {{ m_c|num }} \times {{ c|num }} \times {{ rise_c|num }} }{ {{ m_f|num }} \times (1 + {{ air_ratio }}) \times ({{ t1|num }} - {{ t2|num }})} = {{ gas_heat }}$$
examples:
  - source: An hour's energies, with the gas's heat capacity rate by root finding.
    givens: {m_f: 11.5 kg/h, CV: 44000 kJ/kg, power: 42 kW, m_j: 800 kg/h, rise_j: 42 K, m_c: 520 kg/h, rise_c: 34 K, t1: 420
        °C, t2: 160 °C, t0: 25 °C, friction: 9 kW, air_ratio: 21}
    answers: {heat: 140.56 kW, brake: 29.881 %, jacket: 27.757 %, exhaust: 22.189 %, rest: 20.173 %,
      mechanical: 82.353 %, indicated: 36.285 %, consumption: 0.27381 kg/kWh, gas_heat: 1.1235 kJ/(kg·K)}
