title: Sum of weighted partial derivatives of an inverse sine
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  n: {from: 4, to: 7, step: 1, exact: true}
  m: {of: [1, 2], exact: true}
  u: {from: 0.2, to: 1.1, step: 0.1, exact: true}
let:
  degree: n - m
  value: degree * sin(u) / cos(u)
symbols: [u]
text: |
  For positive $x$ and $y$ at which it is defined, let

  $$u = \sin^{-1}\left(\frac{x^{ {{ n }} } + y^{ {{ n }} }}{ {% if m == 1 %}x + y{% else %}x^2 + y^2{% endif %} }\right)$$
ask:
  value:
    prompt: The expression $x\dfrac{\partial u}{\partial x} + y\dfrac{\partial u}{\partial y}$
    expression: (n - m) * tan(u)
    slips:
      - value: (n - m) * u
        why: That applies Euler's theorem to $u$ itself; it is $\sin u$ that is homogeneous.
      - value: (n - m) * sin(u)
        why: Differentiating $\sin u$ brings a factor $\cos u$, which must be divided out.
      - value: n * tan(u)
        why: The degree of the denominator must be subtracted.
      - value: (n + m) * tan(u)
        why: The degree of a quotient is the difference of the degrees, not their sum.
solution: |
  The function $z = \sin u$ is a quotient of homogeneous functions, so it is homogeneous of degree ${{ n }} - {{ m }} = {{ degree }}$.
  By Euler's theorem, $x\,\partial z/\partial x + y\,\partial z/\partial y = {{ degree }}z$. Since
  $\partial z/\partial x = \cos u\,\partial u/\partial x$, and similarly for $y$,

  $$\cos u\left(x\frac{\partial u}{\partial x} + y\frac{\partial u}{\partial y}\right) = {{ degree }}\sin u$$

  Dividing by $\cos u$, the expression equals ${{ value }}$.
examples:
  - source: sympy derivatives of the printed function, at a point where it has this value.
    givens: {n: 4, m: 1, u: 0.4}
    answers: {value: 1.26838}
