title: Decay of two sine modes in the heat equation
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  A: {from: 40, to: 100, step: 10, exact: true}
  B: {from: 10, to: 40, step: 5, exact: true}
  k: {from: 2, to: 5, step: 1, exact: true}
  t: {of: [0.01, 0.02, 0.04, 0.05], exact: true}
let:
  first: A * exp(-k * t)
  third: B * exp(-9 * k * t)
  value: first - third
text: |
  The temperature $u(x, t)$ in a rod $0 \le x \le \pi$ satisfies

  $$\frac{\partial u}{\partial t} = {{ k }}\frac{\partial^2 u}{\partial x^2}, \qquad u(0, t) = u(\pi, t) = 0, \qquad u(x, 0) = {{ A }}\sin x + {{ B }}\sin 3x$$
ask:
  value:
    prompt: The value of $u(\pi/2, {{ t }})$
    decimals: 1
    tolerance: 1 %
    options_between: ['0', 12 * value]
    slips:
      - value: first + third
        why: At the middle of the rod, $\sin 3x = -1$.
      - value: (A - B) * exp(-k * t)
        why: The two modes do not decay at the same rate.
      - value: first - B * exp(-3 * k * t)
        why: The rate of decay grows as the square of the mode number.
      - value: first
        why: The third mode has not yet died out.
      - value: A * exp(-k^2 * t) - B * exp(-9 * k^2 * t)
        why: The coefficient in the equation is the diffusivity itself and is not squared.
solution: |
  Separation of variables shows that the mode $\sin nx$ decays as $e^{-{{ k }}n^2t}$. At $x = \pi/2$ the
  two sines are $1$ and $-1$, so

  $$u = {{ A }}e^{-{{ k }} \times {{ t }} } - {{ B }}e^{-9 \times {{ k }} \times {{ t }} } = {{ first }} - {{ third }} = {{ value }}$$
examples:
  - source: Finite differences on 200 cells, advanced by a matrix exponential.
    givens: {A: 40, B: 35, k: 5, t: 0.04}
    answers: {value: 26.96198}
