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
        why: The triangle has half the area of the rectangle.
      - value: work / (heat - W12)
        why: The heat supplied includes the work of 1–2.
      - value: work / W12
        why: The heat supplied includes the rise in internal energy.
      - value: work / (W12 + gamma * (heat - W12))
        why: The first law for a closed system uses internal energy, not enthalpy.
      - value: work / (2 * heat - work)
        why: The heat rejected is not part of the heat supplied.
solution: |
  The net work is the area of the triangle.

  $$W = \frac{(p_2 - p_1)\,(V_2 - V_1)}{2} = \frac{({{ p2|num }} - {{ p1|num }}) \times ({{ V2|num }} - {{ V1|num }})}{2} = {{ work }}$$
  ---
  The work of 1–2 is the area under that line.

  $$W_{12} = \frac{(p_1 + p_2)\,(V_2 - V_1)}{2} = \frac{({{ p1|num }} + {{ p2|num }}) \times ({{ V2|num }} - {{ V1|num }})}{2} = {{ W12 }}$$
  ---
  Heat is supplied only along 1–2. It equals the work plus the rise in $U = pV/(\gamma - 1)$.

  $$Q = W_{12} + \frac{p_2\,V_2 - p_1\,V_1}{\gamma - 1} = {{ W12|num }} + \frac{ {{ p2|num }} \times {{ V2|num }} - {{ p1|num }} \times {{ V1|num }} }{ {{ gamma }} - 1} = {{ heat }}$$
  ---
  The efficiency is the net work over the heat supplied.

  $$\eta = \frac{W}{Q} = \frac{ {{ work|num }} }{ {{ heat|num }} } = {{ efficiency }}$$
examples:
  - source: Quadrature of δQ = (γ p dV + V dp)/(γ − 1) along the legs.
    givens: {p1: 175 kPa, p2: 300 kPa, V1: 0.25 m^3, V2: 0.6 m^3}
    answers: {efficiency: 5.1622 %}
