title: Divergence of a radial field
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  n: {from: 2, to: 7, step: 1, exact: true}
  r: {from: 1.1, to: 1.9, step: 0.2, exact: true}
let:
  value: 3 * r^n + n * r^(n - 1) * r
symbols: [r]
text: Let $\vec r = x\,\hat i + y\,\hat j + z\,\hat k$ and $r = |\vec r|$.
ask:
  value:
    prompt: The divergence of $r^{ {{ n }} }\,\vec r$
    expression: (n + 3) * r^n
    slips:
      - value: 3 * r^n
        why: That treats $r^{ {{ n }} }$ as a constant; its gradient also contributes.
      - value: (n + 1) * r^n
        why: The divergence of $\vec r$ is 3, not 1.
      - value: (n + 2) * r^n
        why: That holds in two dimensions.
      - value: n * r^n
        why: The term that contains the divergence of $\vec r$ has been left out.
solution: |
  Use the product rule
  $\nabla \cdot (\phi\vec r) = \phi\,\nabla \cdot \vec r + \vec r \cdot \nabla\phi$, with
  $\phi = r^n$. Here $\nabla \cdot \vec r = 1 + 1 + 1 = 3$ and $\nabla r^n = nr^{n-1}(\vec r/r)$, so that
  $\vec r \cdot \nabla r^n = nr^n$. For $n = {{ n }}$,

  $$\nabla \cdot (r^{ {{ n }} }\vec r) = 3r^{ {{ n }} } + {{ n }}r^{ {{ n }} } = {{ value }}$$
examples:
  - source: sympy, differentiating the Cartesian components.
    givens: {n: 2, r: 1.9}
    answers: {value: 18.05}
