title: Reversible engine with three reservoirs
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  T1: {from: 800, to: 1200, step: 100, unit: K}
  T2: {from: 500, to: 600, step: 50, unit: K}
  T3: {of: [280, 300, 320], unit: K}
  Q1: {from: 600, to: 1200, step: 100, unit: kJ}
  W: {formula: 1.2 * Q1, step: 50, unit: kJ}
let:
  W1: {formula: Q1 * (1 - T3 / T1), unit: kJ}
  heat: {formula: (W - W1) / (1 - T3 / T2), unit: kJ}
text: The reversible engine E in the figure exchanges heat with three reservoirs in each cycle.
figure:
  use: thermo.processes.three_reservoirs
  with: {t1: T1, t2: T2, t3: T3, heat: Q1, work: W}
ask:
  heat:
    prompt: The heat $Q_2$
    unit: kJ
    decimals: 0
    slips:
      - value: W - W1
        why: This is the work obtained from $Q_2$; it must be divided by the Carnot efficiency $1 - T_3/T_2$.
      - value: Q1 + heat - W
        why: This is the heat rejected to the sink, $Q_3 = Q_1 + Q_2 - W$.
      - value: W / (1 - T3 / T2)
        why: This attributes all the work to $Q_2$, but part of it comes from $Q_1$.
      - value: (W - W1) / (1 - T3 / T1)
        why: This uses the efficiency $1 - T_3/T_1$ for $Q_2$, which is supplied at the lower temperature $T_2$.
      - value: Q1 + heat
        why: This is the total heat supplied, $Q_1 + Q_2$.
solution: |
  Let $Q_1$ and $Q_2$ be received at $T_1$ and $T_2$, and $Q_3$ be rejected at $T_3$. For a reversible cycle $Q_1/T_1 + Q_2/T_2 = Q_3/T_3$, and by the first law $W = Q_1 + Q_2 - Q_3$. Eliminating $Q_3$ gives $W = Q_1(1 - T_3/T_1) + Q_2(1 - T_3/T_2)$. The first term is

  $$W_1 = Q_1\,\left(1 - \frac{T_3}{T_1}\right) = {{ Q1|num }} \times \left(1 - \frac{ {{ T3|num }} }{ {{ T1|num }} }\right) = {{ W1 }}$$
  ---
  The second term must supply the rest of the work, so

  $$Q_2 = \frac{W - W_1}{1 - \frac{T_3}{T_2} } = \frac{ {{ W|num }} - {{ W1|num }} }{1 - \frac{ {{ T3|num }} }{ {{ T2|num }} } } = {{ heat }}$$
examples:
  - source: The energy and entropy balances solved as a linear system.
    givens: {T1: 1000 K, T2: 600 K, T3: 280 K, Q1: 900 kJ, W: 1100 kJ}
    answers: {heat: 847.5 kJ}
