title: Mean and standard deviation of a sample
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  times: {from: 8, to: 24, step: 1, length: 6, distinct: true, exact: true}
let:
  total: sum(times)
  average: mean(times)
  squares: (times - average)^2
  spread: sum(squares)
  deviation: sqrt(spread / 5)
require: [total % 6 == 0]
text: >
  Six repairs, chosen at random from a workshop's records, took {{ times }} minutes.
ask:
  average:
    prompt: The sample mean of the repair times, in minutes,
    options_between: [min(times), max(times)]
    decimals: 1
    tolerance: 0.1
    marks: 1
  deviation:
    prompt: The sample standard deviation of the repair times, in minutes,
    options_between: ['0', max(times) - min(times)]
    decimals: 2
    tolerance: 0.02
    follows: sqrt(spread / 5)
    slips:
      - value: sqrt(spread / 6)
        why: That divides by $n$; the sample standard deviation divides by $n - 1$.
      - value: spread / 5
        why: That is the variance; the standard deviation is its square root.
      - value: mean(abs(times - average))
        why: That is the mean absolute deviation; the deviations must be squared.
      - value: sqrt(spread)
        why: The sum of squares must be divided by $n - 1$ before the root is taken.
      - value: deviation / sqrt(6)
        why: That is the standard error of the mean.
      - value: 'sqrt(spread / 4)'
        why: 'Only the mean is estimated from the sample, so the divisor is $n - 1$, not $n - 2$.'
      - value: '(max(times) - min(times)) / 2'
        why: 'That is half the range, which uses only two of the six times.'
parts:
  - Calculate the mean and the sample standard deviation of the repair times.
solution: |
  The mean is the total divided by the number of repairs: $\bar x = {{ total }}/6 = {{ average }}$ minutes.
  ---
  The squares of the deviations from the mean add up to

  $$\sum (x - {{ average }})^2 = {% for x in squares %}{{ x }}{% if not loop.last %} + {% endif %}{% endfor %} = {{ spread }}$$

  The mean was estimated from the same sample, so the divisor is $n - 1$:

  $$s = \sqrt{\frac{\sum (x - \bar x)^2}{n - 1} } = \sqrt{\frac{ {{ spread }} }{5} } = {{ deviation }}\ \text{minutes}$$
examples:
  - source: numpy's mean, and its std with ddof=1.
    givens: {times: [12, 15, 9, 20, 17, 11]}
    answers: {average: 14, deviation: 4.09878}
