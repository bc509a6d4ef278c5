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
        why: 'At that ratio the compressor alone raises the gas to $T_3$, so the net work is zero.'
      - value: (T_3 / T_1)^((gamma - 1) / (2 * gamma))
        why: The exponent is inverted; the pressure ratio is the temperature ratio to the power $\gamma/(\gamma - 1)$.
      - value: (T_3 / T_1)^(1 / (2 * (gamma - 1)))
        why: 'That is the optimum volume ratio, as in an Otto cycle; it must be raised to the power $\gamma$ to give the pressure ratio.'
      - value: (T_3 / T_1)^(2 * gamma / (3 * (gamma - 1)))
        why: 'That is the optimum pressure ratio with two-stage intercooled compression, not for the simple cycle.'
solution: |
  Let $x = r_p^{(\gamma - 1)/\gamma}$ be the isentropic temperature ratio for a pressure ratio $r_p$. The air leaves the compressor at $xT_1$ and the turbine at $T_3/x$, so the net work is

  $$w = c_p\left[T_3\left(1 - \frac{1}{x}\right) - T_1(x - 1)\right]$$

  For a maximum, $dw/dx = c_p(T_3/x^2 - T_1) = 0$, so $x = (T_3/T_1)^{1/2}$. Hence

  $$r_p = x^{\gamma/(\gamma - 1)} = {{ ratio }}$$
examples:
  - source: A numerical search for the greatest net work.
    givens: {T_1: 280 K, T_3: 1300 K, gamma: 1.38}
    answers: {ratio: 16.246}
