title: Brayton pressure ratio for maximum work
exams: [gate, ese, rpsc]
difficulty: hard
level: multi-step
givens:
  T_1: {from: 280, to: 320, step: 10, unit: K}
  T_3: {from: 1000, to: 1500, step: 100, unit: K}
  gamma: {from: 1.3, to: 1.66, step: 0.02}
let:
  ratio: (sqrt(T_1 * T_3) / T_1)^(gamma / (gamma - 1))
text: An ideal Brayton cycle works between a fixed minimum temperature $T_1$ and a fixed maximum temperature $T_3$. The gas
  has a constant ratio of specific heats $\gamma$.
symbols: [T_1, T_3, gamma]
ask:
  ratio:
    prompt: The pressure ratio that gives the maximum net work per unit mass
    expression: (T_3 / T_1)^(gamma / (2 * (gamma - 1)))
    slips:
      - value: (T_3 / T_1)^(gamma / (gamma - 1))
        why: At that ratio the net work falls to zero.
      - value: (T_3 / T_1)^((gamma - 1) / (2 * gamma))
        why: The isentropic exponent is inverted.
      - value: (T_3 / T_1)^(1 / (2 * (gamma - 1)))
        why: That is the best volume ratio of an Otto cycle.
      - value: (T_3 / T_1)^(2 * gamma / (3 * (gamma - 1)))
        why: That is the best ratio with two-stage intercooled compression.
solution: |
  With $x = r_p^{(\gamma - 1)/\gamma}$, the net work is $c_p[T_3(1 - 1/x) - T_1(x - 1)]$. Its derivative vanishes when $x^2 = T_3/T_1$, so the best pressure ratio is $$r_p = {{ ratio }}$$
examples:
  - source: A numerical search for the greatest net work.
    givens: {T_1: 280 K, T_3: 1300 K, gamma: 1.38}
    answers: {ratio: 16.246}
