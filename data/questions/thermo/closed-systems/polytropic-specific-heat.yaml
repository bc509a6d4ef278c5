title: Ratio of heat to work in a polytropic process
exams: [gate, ese, rpsc]
difficulty: hard
level: multi-step
givens:
  gamma: {from: 1.3, to: 1.66, step: 0.02}
  n: {from: 1.05, to: 1.25, step: 0.01}
let:
  ratio: 1 - (n - 1) / (gamma - 1)
text: An ideal gas with a constant ratio of specific heats $\gamma$ expands reversibly in a closed system according to $pV^n
  = \text{constant}$.
symbols: [gamma, n]
ask:
  ratio:
    prompt: The ratio of the heat received to the work done
    expression: (gamma - n) / (gamma - 1)
    slips:
      - value: (n - 1) / (gamma - 1)
        why: 'That is $-\Delta U/W$, the fall in internal energy divided by the work; it must be subtracted from 1.'
      - value: (gamma - n) / (n - 1)
        why: 'That is the heat divided by the fall in internal energy, not by the work.'
      - value: (gamma - 1) / (gamma - n)
        why: 'That is $W/Q$, the reciprocal of the ratio asked for.'
      - value: (gamma - n) / gamma
        why: 'This has $\gamma$ for $\gamma - 1$ in the divisor, and so fails to give $Q = W$ for an isothermal process, $n = 1$.'
solution: |
  For a mass $m$ that expands polytropically from $T_1$ to $T_2$, the work done is

  $$W = \frac{p_1V_1 - p_2V_2}{n - 1} = \frac{mR(T_1 - T_2)}{n - 1}$$

  Since $c_v = R/(\gamma - 1)$, the change in internal energy is

  $$\Delta U = mc_v(T_2 - T_1) = -\frac{mR(T_1 - T_2)}{\gamma - 1}$$

  By the first law $Q = W + \Delta U$, so

  $$\frac{Q}{W} = 1 + \frac{\Delta U}{W} = 1 - \frac{n - 1}{\gamma - 1} = {{ ratio }}$$
examples:
  - source: Quadrature of p dV for a doubling of volume, and the first law.
    givens: {gamma: 1.58, n: 1.24}
    answers: {ratio: 0.58621}
