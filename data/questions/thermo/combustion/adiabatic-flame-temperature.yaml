title: Adiabatic flame temperature of a gaseous fuel
exams: [ese]
difficulty: medium
level: multi-step
givens:
  table:
    rows:
      - {x: 2, y: 6, h_F: -84.7 kJ/mol}
      - {x: 3, y: 8, h_F: -103.9 kJ/mol}
      - {x: 4, y: 10, h_F: -126.2 kJ/mol}
      - {x: 2, y: 4, h_F: 52.3 kJ/mol}
      - {x: 3, y: 6, h_F: 20.4 kJ/mol}
  excess: {from: 30, to: 80, step: 5, unit: '%'}
  T0: 298 K
  h_C: -393.5 kJ/mol
  h_W: -241.8 kJ/mol
  c_C: {of: [52, 53], unit: J/(mol·K)}
  c_W: {of: [41, 42], unit: J/(mol·K)}
  c_N: {of: [32.5, 33], unit: J/(mol·K)}
let:
  heating_value: {formula: h_F - x * h_C - y / 2 * h_W, unit: kJ/mol}
  n: (x + y / 4) * (3.76 * (1 + excess) + excess)
  capacity: {formula: x * c_C + y / 2 * c_W + n * c_N, unit: J/(mol·K)}
  flame: {formula: T0 + heating_value / capacity, unit: K}
text: The gas $\mathrm{C}_{ {{ x }} }\mathrm{H}_{ {{ y }} }$ burns completely in steady adiabatic flow with {{ excess }} excess
  air (3.76 mol of N₂ to each mole of O₂). Both enter at {{ T0 }}. The enthalpies of formation of the fuel, CO₂ and water
  vapour are {{ h_F }}, {{ h_C }} and {{ h_W }}. The mean molar heat capacities are {{ c_C }} for CO₂, {{ c_W }} for water
  vapour, and {{ c_N }} for both N₂ and O₂.
ask:
  heating_value:
    prompt: The lower heating value
    unit: kJ/mol
    decimals: 0
    marks: 3
  capacity:
    prompt: The heat capacity of the products per mole of fuel
    unit: J/(mol·K)
    decimals: 0
    marks: 3
  flame:
    prompt: The adiabatic flame temperature
    unit: K
    decimals: 0
    tolerance: 1 %
    marks: 3
    follows: T0 + heating_value / capacity
    slips:
      - value: T0 + heating_value / (x * c_C + y / 2 * c_W + (x + y / 4) * (3.76 * (1 + 0) + 0) * c_N)
        why: This uses the products of stoichiometric combustion; the excess air must be heated too.
      - value: flame - T0
        why: That is the rise in temperature; the inlet temperature must be added.
      - value: T0 + heating_value / (x * c_C + y / 2 * c_W + (x + y / 4) * 3.76 * (1 + excess) * c_N)
        why: The unused oxygen was left out of the products; it must be heated too.
      - value: T0 + heating_value / (x * c_C + y / 2 * c_W + (x + y / 4) * 4.76 * (1 + excess) * c_N)
        why: 'This counts all the air supplied among the products, but the oxygen consumed is already in the CO₂ and water.'
parts:
  - prompt: Calculate the lower heating value per mole of fuel.
    asks: [heating_value]
  - prompt: Determine the adiabatic flame temperature.
    asks: [capacity, flame]
solution: |
  A mole of $\mathrm{C}_x\mathrm{H}_y$ burns with $x + y/4$ moles of oxygen, and forms $x$ moles of CO₂ and $y/2$ moles of water vapour. The lower heating value is the enthalpy of the reactants less that of the products. Let $h_F$, $h_C$ and $h_W$ be the enthalpies of formation of the fuel, CO₂ and water vapour; those of O₂ and N₂ are zero.

  $$\mathrm{LHV} = h_F - x\,h_C - \frac{y}{2}\,h_W = {{ h_F|num }} - {{ x }} \times {{ h_C|num }} - \frac{ {{ y }} }{2} \times {{ h_W|num }} = {{ heating_value }}$$
  ---
  With a fraction $e$ of excess air, each mole of oxygen consumed leaves $3.76\,(1 + e)$ moles of nitrogen and $e$ moles of unused oxygen in the products. For a mole of fuel, these add up to

  $$n = \left(x + \frac{y}{4}\right)\,(3.76\,(1 + e) + e) = \left({{ x }} + \frac{ {{ y }} }{4}\right) \times (3.76 \times (1 + {{ excess|si }}) + {{ excess|si }}) = {{ n }}$$
  ---
  The heat capacity of the products of a mole of fuel is the sum of the moles of each gas times its molar heat capacity:

  $$C = x\,c_C + \frac{y}{2}\,c_W + n\,c_N = {{ x }} \times {{ c_C|num }} + \frac{ {{ y }} }{2} \times {{ c_W|num }} + {{ n }} \times {{ c_N|num }} = {{ capacity }}$$
  ---
  The flow is adiabatic, so all the heat released raises the temperature of the products. With the heating value in J/mol,

  $$T_{ad} = T_0 + \frac{\mathrm{LHV} }{C} = {{ T0|si }} + \frac{ {{ heating_value|si }} }{ {{ capacity|si }} } = {{ flame }}$$
examples:
  - source: Root finding on the total enthalpy of the products.
    givens: {x: 3, y: 8, h_F: -103.9 kJ/mol, excess: 30 %, c_C: 52 J/(mol·K), c_W: 42 J/(mol·K), c_N: 32.5 J/(mol·K)}
    answers: {heating_value: 2043.8 kJ/mol, capacity: 1167 J/(mol·K), flame: 2049.3 K}
