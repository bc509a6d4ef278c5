title: Principal value of a complex power
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  n: {from: 1, to: 7, step: 1, exact: true}
  turn: {of: [0.5, -0.5, 1], exact: true}
let:
  value: exp(-n * turn * pi)
text: Let $i = \sqrt{-1}$, and take the principal argument to lie in $(-\pi, \pi]$.
ask:
  value:
    prompt: The principal value of ${% if turn == 0.5 %}i{% elif turn == 1 %}(-1){% else %}(-i){% endif %}^{ {% if n > 1
      %}{{ n }}{% endif %}i}$
    expression: exp(-n * turn * pi)
    slips:
      - value: exp(n * turn * pi)
        why: That takes $i \times i$ as $+1$; it is $-1$, which reverses the sign of the exponent.
      - value: exp(-2 * n * turn * pi)
        why: The argument of the base has been doubled.
      - value: '1'
        why: The base has unit modulus, but an imaginary power changes the modulus.
      - value: -exp(-n * turn * pi)
        why: The value is $e$ raised to a real power, which cannot be negative.
solution: |
  The principal value is $z^w = e^{w\operatorname{Log} z}$, where $\operatorname{Log} z = \ln|z| + i\operatorname{Arg} z$. The base has
  modulus 1 and principal argument ${% if turn == 0.5 %}\pi/2{% elif turn == 1 %}\pi{% else %}-\pi/2{% endif %}$, so
  $\operatorname{Log} z = {% if turn == 0.5 %}i\pi/2{% elif turn == 1 %}i\pi{% else %}-i\pi/2{% endif %}$. Since $i^2 = -1$,

  $$z^w = e^{ {% if n > 1 %}{{ n }}{% endif %}i\,({% if turn == 0.5 %}i\pi/2{% elif turn == 1 %}i\pi{% else %}-i\pi/2{% endif %})} = {{ value }}$$
examples:
  - source: Python's complex power.
    givens: {n: 1, turn: 0.5}
    answers: {value: 0.2078796}
