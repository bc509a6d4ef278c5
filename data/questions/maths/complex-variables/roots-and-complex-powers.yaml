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
        why: The product $i \times i$ is $-1$, which reverses the sign of the exponent.
      - value: exp(-2 * n * turn * pi)
        why: The argument of the base has been doubled.
      - value: '1'
        why: The base has unit modulus, but an imaginary power changes the modulus.
      - value: -exp(-n * turn * pi)
        why: The minus sign belongs in the exponent; a real exponential is positive.
solution: |
  By definition $z^w = e^{w\operatorname{Log} z}$. The base has the modulus 1 and the argument
  ${{ turn }}\pi$, so its logarithm is $({{ turn }}\pi)i$. Multiplying this by the power gives a real
  exponent, and the value is ${{ value }}$.
examples:
  - source: Python's complex power.
    givens: {n: 1, turn: 0.5}
    answers: {value: 0.2078796}
