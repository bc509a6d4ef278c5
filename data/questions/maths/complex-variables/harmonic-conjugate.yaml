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
        why: The equation for $v_x$ is integrated with respect to $x$.
solution: |
  By the Cauchy–Riemann equations, $v_y = u_x = {{ twice }}x$, so $v = {{ twice }}xy + h(x)$. Also
  $v_x = -u_y = {{ twice }}y - {{ b }}$, so $h'(x) = -{{ b }}$ and $h = -{{ b }}x$.
