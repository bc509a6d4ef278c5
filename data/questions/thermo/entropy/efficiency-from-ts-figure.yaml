title: Efficiency of a triangular cycle on the T–S plane
exams: [gate, ese, rpsc]
difficulty: hard
level: multi-step
givens:
  T1: {from: 280, to: 360, step: 20, unit: K}
  T2: {from: 600, to: 1200, step: 50, unit: K}
  S1: {of: [1, 1.5, 2], unit: kJ/K}
  S2: {from: 4, to: 6, step: 1, unit: kJ/K}
let:
  heat: {formula: (T1 + T2) * (S2 - S1) / 2, unit: kJ}
  work: {formula: (T2 - T1) * (S2 - S1) / 2, unit: kJ}
  efficiency: {formula: work / heat, unit: '%'}
text: An engine works on the reversible cycle 1–2–3–1 shown in the figure.
figure:
  use: thermo.processes.temperature_entropy_triangle
  with: {low: T1, high: T2, s1: S1, s2: S2}
ask:
  efficiency:
    prompt: The thermal efficiency of the cycle
    unit: '%'
    decimals: 1
    within: [0, 100]
    slips:
      - value: 1 - T1 / T2
        why: 'That is the Carnot efficiency, which needs all the heat to be received at the maximum temperature.'
      - value: (T2 - T1) / (2 * T2)
        why: The heat received is the area under 2–3, not the rectangle up to $T_2$.
      - value: 1 - efficiency
        why: 'That is the fraction of the heat received that is rejected, $1 - \eta$.'
      - value: (T2 - T1) / (2 * T1)
        why: That divides the work by the heat rejected; the divisor is the heat received.
      - value: (T2 - T1) / (T2 + 3 * T1)
        why: The divisor is the heat received alone; here the heat rejected was added to it.
solution: |
  In a reversible process $\delta Q = T\,dS$, so heat is received only where the entropy rises, along 2–3. It equals the area of the trapezium under that line, between the minimum temperature $T_1$ and the maximum $T_2$:

  $$Q = \frac{(T_1 + T_2)\,(S_3 - S_1)}{2} = \frac{({{ T1|num }} + {{ T2|num }}) \times ({{ S2|num }} - {{ S1|num }})}{2} = {{ heat }}$$
  ---
  The net work equals the net heat, which is the area of the triangle:

  $$W = \frac{(T_2 - T_1)\,(S_3 - S_1)}{2} = \frac{({{ T2|num }} - {{ T1|num }}) \times ({{ S2|num }} - {{ S1|num }})}{2} = {{ work }}$$
  ---
  The efficiency is the net work over the heat received.

  $$\eta = \frac{W}{Q} = \frac{ {{ work|num }} }{ {{ heat|num }} } = {{ efficiency }}$$
examples:
  - source: Quadrature of T dS along 2–3.
    givens: {T1: 340 K, T2: 1200 K, S1: 1 kJ/K, S2: 6 kJ/K}
    answers: {efficiency: 55.844 %}
