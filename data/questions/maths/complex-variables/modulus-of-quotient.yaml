title: Modulus of a quotient of complex numbers
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  a: {from: 1, to: 6, step: 1, exact: true}
  b: {from: 2, to: 7, step: 1, exact: true}
  c: {from: 1, to: 6, step: 1, exact: true}
  d: {from: 2, to: 7, step: 1, exact: true}
let:
  top: a^2 + b^2
  bottom: c^2 + d^2
  modulus: top / sqrt(bottom)
require: [top != bottom, modulus >= 1]
text: |
  With $i = \sqrt{-1}$, a complex number is given by

  $$z = \frac{({{ a }} + {{ b }}i)^2}{ {{ c }} - {{ d }}i}$$
ask:
  modulus:
    prompt: The modulus of $z$
    decimals: 2
    tolerance: 0.5 %
    slips:
      - value: sqrt(top / bottom)
        why: That uses the modulus of ${{ a }} + {{ b }}i$ only once; the numerator is its square.
      - value: top / bottom
        why: That omits the square root in the modulus of the denominator.
      - value: modulus^2
        why: That is $z\bar{z}$, the square of the modulus.
      - value: (a + b)^2 / sqrt(bottom)
        why: That takes $|{{ a }} + {{ b }}i|$ as ${{ a }} + {{ b }}$; it is $\sqrt{ {{ a }}^2 + {{ b }}^2}$.
solution: |
  The modulus of a product or a quotient is the product or the quotient of the moduli:

  $$|z| = \frac{|{{ a }} + {{ b }}i|^2}{|{{ c }} - {{ d }}i|} = \frac{ {{ a }}^2 + {{ b }}^2 }{\sqrt{ {{ c }}^2 + {{ d }}^2 } } = \frac{ {{ top }} }{\sqrt{ {{ bottom }} } } = {{ modulus }}$$
examples:
  - source: sympy, expanding the quotient into real and imaginary parts.
    givens: {a: 5, b: 6, c: 6, d: 6}
    answers: {modulus: 7.18892}
