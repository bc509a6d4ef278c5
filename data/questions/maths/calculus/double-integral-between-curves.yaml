title: Double integral between a line and a parabola
exams: [gate]
difficulty: hard
level: multi-step
givens:
  a: {from: 2, to: 10, step: 1, exact: true}
  b: {from: 2, to: 10, step: 1, exact: true}
  slope: {from: 2, to: 4, step: 1, exact: true}
let:
  x_moment: slope^4 / 12
  y_moment: slope^5 / 15
  square: slope^2
  integral: a * x_moment + b * y_moment
require: [a != b]
text: |
  The line $y = {{ slope }}x$ and the parabola $y = x^2$ enclose a region $R$ of the $xy$-plane. Let

  $$I = \iint_R ({{ a }}x + {{ b }}y)\,dx\,dy$$
ask:
  integral:
    prompt: The value of $I$
    decimals: 1
    tolerance: 0.5 %
    options_between: ['integral / 12', '12 * integral']
    slips:
      - value: a * slope^4 / 3 + b * slope^5 / 6
        why: That covers the whole triangle under the line; $y$ starts at the parabola, not at zero.
      - value: a * slope^4 / 4 + b * slope^5 / 10
        why: That covers the region under the parabola, not the one between the curves.
      - value: a * x_moment + 2 * b * y_moment
        why: The integral of $y$ with respect to $y$ is $y^2/2$, not $y^2$.
      - value: a * x_moment + b * slope^5 / 60
        why: Between the limits, $y^2$ gives the difference of their squares, not the square of their difference.
      - value: slope^3 / 6
        why: That is the area of the region; the integrand has been left out.
      - value: 'b * y_moment'
        why: 'The term in $x$ was left out; the region is not symmetrical about the $y$ axis.'
solution: |
  The curves meet where $x^2 = {{ slope }}x$, at $x = 0$ and $x = {{ slope }}$. Between these points the line
  is above the parabola, so $y$ runs from $x^2$ to ${{ slope }}x$. Integrate each term over $y$ first:

  $$\iint_R x\,dy\,dx = \int_0^{ {{ slope }} } x({{ slope }}x - x^2)\,dx = \frac{ {{ slope }}^4 }{3} - \frac{ {{ slope }}^4 }{4} = {{ x_moment|to('', 5) }}$$

  $$\iint_R y\,dy\,dx = \int_0^{ {{ slope }} } \frac{ {{ square }}x^2 - x^4}{2}\,dx = \frac{ {{ slope }}^5 }{6} - \frac{ {{ slope }}^5 }{10} = {{ y_moment|to('', 5) }}$$

  $$I = {{ a }} \times {{ x_moment|to('', 5) }} + {{ b }} \times {{ y_moment|to('', 5) }} = {{ integral }}$$
examples:
  - source: scipy.integrate.dblquad, in the other order of integration.
    givens: {a: 8, b: 9, slope: 4}
    answers: {integral: 785.067}
