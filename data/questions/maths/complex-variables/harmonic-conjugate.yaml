title: Imaginary part of an analytic function from its real part
exams: [gate, ese]
difficulty: medium
level: multi-step
family: harmonic-conjugate
givens:
  a: {from: 2, to: 6, step: 1, exact: true}
  b: {from: 2, to: 9, step: 1, exact: true}
let:
  twice: 2 * a
text: The function $f(z) = u + iv$ of $z = x + iy$ is analytic, and $u = {{ a }}(x^2 - y^2) + {{ b }}y$.
pools:
  - prompt: Apart from a constant, $v$ equals
    right:
      - text: ${{ twice }}xy - {{ b }}x$
    wrong:
      - text: ${{ twice }}xy + {{ b }}x$
        why: The second Cauchy–Riemann equation is $v_x = -u_y$, with a minus sign.
      - text: $-{{ twice }}xy + {{ b }}x$
        why: That makes $u - iv$ analytic; the signs in both equations are reversed.
      - text: ${{ twice }}xy$
        why: Integrating $v_y$ leaves a function of $x$, which must still be found.
      - text: ${{ twice }}xy - {{ b }}y$
        why: That integrates $h'(x) = -{{ b }}$ with respect to $y$; it must be integrated with respect to $x$.
solution: |
  By the first Cauchy–Riemann equation, $v_y = u_x = {{ twice }}x$. Integrating with respect to $y$, $v = {{ twice }}xy + h(x)$,
  where $h$ is a function of $x$ alone. The second equation, $v_x = -u_y$, gives ${{ twice }}y + h'(x) = {{ twice }}y - {{ b }}$,
  so $h = -{{ b }}x$. Apart from a constant, $v = {{ twice }}xy - {{ b }}x$.
