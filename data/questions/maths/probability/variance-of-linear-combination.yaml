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
        why: Variances add; standard deviations do not.
      - value: sqrt(abs((a * sx)^2 - (b * sy)^2))
        why: The variances add even when one variable is subtracted.
      - value: sqrt(a * sx^2 + b * sy^2)
        why: Each coefficient is squared in the variance.
      - value: value + c
        why: A constant shifts the mean but not the spread.
      - value: abs(a * sx - b * sy)
        why: Means combine in this way, but standard deviations do not.
solution: |
  For independent variables, each variance is multiplied by the square of its coefficient, and the
  constant adds nothing:

  $$\sigma = \sqrt{ {{ a }}^2 \times {{ sx }}^2 + {{ b }}^2 \times {{ sy }}^2} = \sqrt{ {{ variance }} } = {{ value }}$$
examples:
  - source: Enumeration of two variables that each take two equally likely values.
    givens: {a: 2, b: 5, c: 8, sx: 3, sy: 3}
    answers: {value: 16.15549}
