title: Steady-flow work against closed-system work
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  n: {from: 1.1, to: 1.35, step: 0.01}
let:
  ratio: n / (n - 1) / (1 / (n - 1))
text: A gas is compressed reversibly according to $pv^n = \text{constant}$ between the same two states, once in a steady-flow
  compressor and once in a closed cylinder. Changes of kinetic and potential energy are negligible.
symbols: [n]
ask:
  ratio:
    prompt: The ratio of the specific work in steady flow to that in the closed cylinder
    expression: n
    slips:
      - value: 1 / n
        why: This is the closed-system work divided by the steady-flow work, the inverse of the ratio asked.
      - value: n / (n - 1)
        why: This is the steady-flow work divided by $p_2v_2 - p_1v_1$; the closed-system work has the further factor $1/(n - 1)$.
      - value: (n - 1) / n
        why: This is the exponent in $T_2/T_1 = (p_2/p_1)^{(n - 1)/n}$, not a ratio of works.
      - value: n - 1
        why: This compares only the net flow work, $p_2v_2 - p_1v_1$, with the closed-system work; the steady-flow work is their sum.
solution: |
  The work input per unit mass is $\int v\,dp$ in steady flow and $-\int p\,dv$ in a closed system. Differentiating $pv^n = \text{constant}$ gives $v^n\,dp + npv^{n - 1}\,dv = 0$, that is, $v\,dp = -np\,dv$. Hence

  $$\frac{w_\text{flow}}{w_\text{closed}} = \frac{-n\int p\,dv}{-\int p\,dv} = {{ ratio }}$$
examples:
  - source: Both integrals by quadrature.
    givens: {n: 1.33}
    answers: {ratio: 1.33}
