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
        why: That is the fall in internal energy over the work.
      - value: (gamma - n) / (n - 1)
        why: That is the heat over the fall in internal energy.
      - value: (gamma - 1) / (gamma - n)
        why: That is the work over the heat.
      - value: (gamma - n) / gamma
        why: This does not give $Q = W$ for an isothermal process.
solution: |
  The work is $W = mR(T_1 - T_2)/(n - 1)$, and $\Delta U = -mR(T_1 - T_2)/(\gamma - 1)$. For $1 < n < \gamma$ the gas cools although it receives heat. By the first law, $$\frac{Q}{W} = 1 - \frac{n - 1}{\gamma - 1} = {{ ratio }}$$
examples:
  - source: Quadrature of p dV for a doubling of volume, and the first law.
    givens: {gamma: 1.58, n: 1.24}
    answers: {ratio: 0.58621}
