title: Efficiency of a triangular cycle on the p–V plane
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  p1: {from: 100, to: 200, step: 25, unit: kPa}
  p2: {from: 300, to: 600, step: 50, unit: kPa}
  V1: {of: [0.2, 0.25, 0.3], unit: m^3}
  V2: {from: 0.5, to: 0.9, step: 0.1, unit: m^3}
  gamma: 1.4
let:
  work: {formula: (p2 - p1) * (V2 - V1) / 2, unit: kJ}
  W12: {formula: (p1 + p2) * (V2 - V1) / 2, unit: kJ}
  heat: {formula: W12 + (p2 * V2 - p1 * V1) / (gamma - 1), unit: kJ}
  efficiency: {formula: work / heat, unit: '%'}
text: An ideal gas with $\gamma = {{ gamma }}$ undergoes the reversible cycle 1–2–3–1 shown in the figure.
figure:
  use: thermo.processes.triangular_cycle
  with: {v1: V1, v2: V2}
ask:
  efficiency:
    prompt: The thermal efficiency of the cycle
    unit: '%'
    decimals: 2
    within: [0, 100]
    slips:
      - value: 2 * efficiency
        why: This takes the net work as $(p_2 - p_1)(V_2 - V_1)$; the triangle has half that area.
      - value: work / (heat - W12)
        why: This takes the heat supplied as $\Delta U$ alone; the work of 1–2 must be added.
      - value: work / W12
        why: This takes the heat supplied as the work of 1–2 alone; the rise in internal energy must be added.
      - value: work / (W12 + gamma * (heat - W12))
        why: This uses $Q = \Delta H + W$; the first law for a closed system is $Q = \Delta U + W$.
      - value: work / (2 * heat - work)
        why: This divides by the sum of the heats supplied and rejected; only the heat supplied is the divisor.
solution: |
  The net work is the area of the triangle.

  $$W = \frac{(p_2 - p_1)\,(V_2 - V_1)}{2} = \frac{({{ p2|num }} - {{ p1|num }}) \times ({{ V2|num }} - {{ V1|num }})}{2} = {{ work }}$$
  ---
  The work of 1–2 is the area under that line.

  $$W_{12} = \frac{(p_1 + p_2)\,(V_2 - V_1)}{2} = \frac{({{ p1|num }} + {{ p2|num }}) \times ({{ V2|num }} - {{ V1|num }})}{2} = {{ W12 }}$$
  ---
  In 2–3 and 3–1 the gas is cooled, at constant volume and at constant pressure, so heat is supplied only in 1–2. By the first law it equals the work plus the rise in $U = mc_vT = pV/(\gamma - 1)$:

  $$Q = W_{12} + \frac{p_2\,V_2 - p_1\,V_1}{\gamma - 1} = {{ W12|num }} + \frac{ {{ p2|num }} \times {{ V2|num }} - {{ p1|num }} \times {{ V1|num }} }{ {{ gamma }} - 1} = {{ heat }}$$
  ---
  The efficiency is the net work over the heat supplied.

  $$\eta = \frac{W}{Q} = \frac{ {{ work|num }} }{ {{ heat|num }} } = {{ efficiency }}$$
examples:
  - source: Quadrature of δQ = (γ p dV + V dp)/(γ − 1) along the legs.
    givens: {p1: 175 kPa, p2: 300 kPa, V1: 0.25 m^3, V2: 0.6 m^3}
    answers: {efficiency: 5.1622 %}
