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
        why: That is the inverse ratio.
      - value: n / (n - 1)
        why: That is the steady-flow work over $p_2v_2 - p_1v_1$.
      - value: (n - 1) / n
        why: That is the exponent of the pressure ratio.
      - value: n - 1
        why: That is the net flow work over the closed-system work.
solution: |
  Steady-flow work is $\int v\,dp$ and boundary work is $-\int p\,dv$. Differentiating $pv^n = \text{constant}$ gives $v\,dp = -np\,dv$, so the ratio is ${{ ratio }}$.
examples:
  - source: Both integrals by quadrature.
    givens: {n: 1.33}
    answers: {ratio: 1.33}
