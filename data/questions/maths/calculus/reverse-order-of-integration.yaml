title: Reversing the order of a double integral
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 2, to: 6, step: 1, exact: true}
  n: {of: [2, 3], exact: true}
let:
  b: a^n
  k: a^(n - 1)
text: |
  The integral

  $$\int_0^{ {{ a }} }\int_{x^{ {{ n }} }}^{ {{ k }}x} f(x, y)\,dy\,dx$$

  is taken over the hatched region shown.
figure: maths.sketches.region_between_curves
pools:
  - prompt: For every continuous $f$, the integral equals
    right:
      - text: $\displaystyle\int_0^{ {{ b }} }\int_{y/{{ k }} }^{y^{1/{{ n }} }} f\,dx\,dy$
    wrong:
      - text: $\displaystyle\int_0^{ {{ b }} }\int_{y^{1/{{ n }} }}^{y/{{ k }} } f\,dx\,dy$
        why: A horizontal strip starts on the line and ends on the curve, so this has the wrong sign.
      - text: $\displaystyle\int_0^{ {{ a }} }\int_{y/{{ k }} }^{y^{1/{{ n }} }} f\,dx\,dy$
        why: The outer limit {{ a }} is that of $x$; the region extends to $y = {{ b }}$.
      - text: $\displaystyle\int_0^{ {{ a }} }\int_{y^{ {{ n }} }}^{ {{ k }}y} f\,dx\,dy$
        why: The boundaries must be solved for $x$; the letters cannot just be interchanged.
      - text: $\displaystyle\int_0^{ {{ b }} }\int_{0}^{y^{1/{{ n }} }} f\,dx\,dy$
        why: The region is bounded on the left by the line, not by the $y$ axis.
solution: |
  To reverse the order, cover the same region with horizontal strips.
  The line $y = {{ k }}x$ and the curve $y = x^{ {{ n }} }$ meet at the origin and at $({{ a }}, {{ b }})$, so $y$ runs from 0 to {{ b }}. A
  horizontal strip enters at the line, $x = y/{{ k }}$, and leaves at the curve, $x = y^{1/{{ n }} }$. These are the lower and upper
  limits of the inner integral.
