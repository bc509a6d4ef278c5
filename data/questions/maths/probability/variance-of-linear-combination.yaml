title: Standard deviation of a linear combination
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  a: {from: 2, to: 5, step: 1, exact: true}
  b: {from: 2, to: 5, step: 1, exact: true}
  c: {from: 3, to: 9, step: 1, exact: true}
  sx: {from: 2, to: 6, step: 1, exact: true}
  sy: {from: 2, to: 5, step: 1, exact: true}
spare: [c]
let:
  variance: (a * sx)^2 + (b * sy)^2
  value: sqrt(variance)
text: |
  The independent random variables $X$ and $Y$ have standard deviations of {{ sx }} and {{ sy }},
  respectively.
ask:
  value:
    prompt: The standard deviation of ${{ a }}X - {{ b }}Y + {{ c }}$
    decimals: 2
    tolerance: 1 %
    options_between: ['0', 12 * value]
    slips:
      - value: a * sx + b * sy
        why: That adds the standard deviations of the two terms; it is their variances that add.
      - value: sqrt(abs((a * sx)^2 - (b * sy)^2))
        why: That subtracts the variances; they add even when one variable is subtracted.
      - value: sqrt(a * sx^2 + b * sy^2)
        why: That multiplies each variance by its coefficient; it must be multiplied by the square of the coefficient.
      - value: value + c
        why: That adds the constant {{ c }}; a constant changes the mean, but not the standard deviation.
      - value: abs(a * sx - b * sy)
        why: That subtracts the standard deviations of the two terms, as one would their means; their variances must be added.
solution: |
  For independent variables, $\operatorname{Var}(aX + bY + c) = a^2\sigma_X^2 + b^2\sigma_Y^2$, since a constant does not
  affect the spread and the sign of a coefficient is lost on squaring. The standard deviation is

  $$\sigma = \sqrt{ {{ a }}^2 \times {{ sx }}^2 + {{ b }}^2 \times {{ sy }}^2} = \sqrt{ {{ variance }} } = {{ value }}$$
examples:
  - source: Enumeration of two variables that each take two equally likely values.
    givens: {a: 2, b: 5, c: 8, sx: 3, sy: 3}
    answers: {value: 16.15549}
