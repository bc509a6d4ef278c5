title: Work done by a field whose constants make it irrotational
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  p: {from: 2, to: 5, step: 1, exact: true}
  q: {from: 2, to: 5, step: 1, exact: true}
  x: {from: 1, to: 3, step: 1, exact: true}
  y: {from: 1, to: 3, step: 1, exact: true}
  z: {from: 1, to: 3, step: 1, exact: true}
unprinted: [p]
let:
  two_p: 2 * p
  two_q: 2 * q
  first: p * x^2 * y
  second: q * y * z^2
  work: first + second
text: |
  The constants $a$ and $b$ are such that the following force field is irrotational.

  $$\vec F = {{ two_p }}xy\,\hat i + (ax^2 + {{ q }}z^2)\,\hat j + byz\,\hat k$$
ask:
  work:
    prompt: The work done by $\vec F$ along any path from the origin to $({{ x }}, {{ y }}, {{ z }})$
    tolerance: exact
    options_between: ['0', 12 * work]
    slips:
      - value: 2 * work
        why: Integrating each component and adding counts every term of the potential twice.
      - value: first
        why: That omits the term ${{ q }}yz^2$ of the potential.
      - value: second
        why: That omits the term ${{ p }}x^2y$ of the potential.
      - value: 3 * work
        why: That is the force at the end point times the displacement, but the force varies along the path.
      - value: work + first
        why: Zero curl needs $2a = {{ two_p }}$, not $a = {{ two_p }}$.
solution: |
  The curl is zero when $\partial F_y/\partial x = \partial F_x/\partial y$ and $\partial F_z/\partial y = \partial F_y/\partial z$
  (the third condition holds already). So $2ax = {{ two_p }}x$ and $bz = {{ two_q }}z$, which give $a = {{ p }}$ and $b = {{ two_q }}$.

  An irrotational field is the gradient of a potential $\phi$. Integrating $F_x$, $F_y$ and $F_z$ with respect to $x$, $y$ and $z$, and taking
  each distinct term once, $\phi = {{ p }}x^2y + {{ q }}yz^2$. The work is the increase in $\phi$ from its value of zero at the origin:

  $$W = {{ p }} \times {{ x }}^2 \times {{ y }} + {{ q }} \times {{ y }} \times {{ z }}^2 = {{ work }}$$
examples:
  - source: sympy, solving for zero curl and integrating along a twisted path.
    givens: {p: 2, q: 5, x: 3, y: 1, z: 2}
    answers: {work: 38}
