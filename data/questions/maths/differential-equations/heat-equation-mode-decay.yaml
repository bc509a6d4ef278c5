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
        why: That takes $\sin(3\pi/2)$ as $+1$; it is $-1$.
      - value: (A - B) * exp(-k * t)
        why: That gives both terms the decay rate of $\sin x$; the term in $\sin 3x$ decays nine times as fast.
      - value: first - B * exp(-3 * k * t)
        why: That makes the term in $\sin 3x$ decay three times as fast as the first; the rate varies as $n^2$, so it is nine times.
      - value: first
        why: That neglects the term in $\sin 3x$, which is still significant at this time.
      - value: A * exp(-k^2 * t) - B * exp(-9 * k^2 * t)
        why: That squares the coefficient {{ k }}; it is the diffusivity itself.
solution: |
  A term $u = T(t)\sin nx$ satisfies the end conditions. Substituting it in the equation gives $dT/dt = -{{ k }}n^2T$, so it decays as
  $e^{-{{ k }}n^2t}$. The initial condition has the terms $n = 1$ and $n = 3$, so

  $$u = {{ A }}e^{-{{ k }}t}\sin x + {{ B }}e^{-9 \times {{ k }}t}\sin 3x$$

  At $x = \pi/2$, $\sin x = 1$ and $\sin 3x = -1$. Hence

  $$u = {{ A }}e^{-{{ k }} \times {{ t }} } - {{ B }}e^{-9 \times {{ k }} \times {{ t }} } = {{ first }} - {{ third }} = {{ value }}$$
examples:
  - source: Finite differences on 200 cells, advanced by a matrix exponential.
    givens: {A: 40, B: 35, k: 5, t: 0.04}
    answers: {value: 26.96198}
