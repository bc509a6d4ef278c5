title: An equation that is a quadratic in a power
exams: [gate]
difficulty: medium
level: multi-step
givens:
  base: {of: [2, 3], exact: true}
  n: {from: 2, to: 5, step: 1, exact: true}
  other: {from: 1, to: 40, step: 1, exact: true}
  shift: {of: [1, 2, 3], exact: true}
unprinted: [n, other]
let:
  square: base^2
  power: base^n
  middle: power - other
  last: power * other
  x: n + shift
require:
  - middle >= 2
  - power <= 81
text: |
  The real number $x$ satisfies

  $${{ square }}^{x - {{ shift }} } - {{ middle }} \times {{ base }}^{x - {{ shift }} } = {{ last }}$$
ask:
  x:
    prompt: The value of $x$
    tolerance: exact
    options_between: ['0', 12 * x]
    slips:
      - value: n
        why: That is the value of $x - {{ shift }}$.
      - value: n - shift
        why: From $x - {{ shift }} = {{ n }}$, the {{ shift }} must be added to {{ n }}, not subtracted.
      - value: power
        why: That is the value of the power, not of $x$.
      - value: power + shift
        why: That equates $x - {{ shift }}$ to the root {{ power }}; it equals the exponent {{ n }}.
      - value: 2 * n + shift
        why: That equates $x - {{ shift }}$ to the exponent of {{ base }} in $y^2$, not in $y$.
solution: |
  Put $y = {{ base }}^{x - {{ shift }} }$. The first term is then $y^2$, so $y^2 - {{ middle }}y - {{ last }} = 0$, or
  $(y - {{ power }})(y + {{ other }}) = 0$. A power of {{ base }} is positive, so $y = {{ power }} = {{ base }}^{ {{ n }} }$.
  Equating the exponents, $x - {{ shift }} = {{ n }}$, so $x = {{ n }} + {{ shift }} = {{ x }}$.
examples:
  - source: Root finding on the printed equation.
    givens: {base: 2, n: 5, other: 2, shift: 1}
    answers: {x: 6}
