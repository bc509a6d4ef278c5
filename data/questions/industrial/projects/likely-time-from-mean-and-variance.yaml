title: Most likely time from a PERT mean and variance
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: pert-chance
givens:
  low: {from: 3, to: 14, step: 1, exact: true}
  sigma:
    of: [1.5, 2, 3]
    exact: true
  shift: {from: 1, to: 8, step: 1, exact: true}
  expected: {formula: low + 3 * sigma - shift / 2, exact: true}
  variance: {formula: sigma^2, exact: true}
let:
  high: low + 6 * sqrt(variance)
  likely: (6 * expected - low - high) / 4
require: [likely > low]
unprinted: [sigma, shift]
text: |
  A PERT activity has an optimistic time of {{ low }} days, an expected time of {{ expected }} days and a variance of {{ variance }} day².
ask:
  likely:
    prompt: Its most likely time, in days,
    decimals: 2
    options_between: [0, 2 * high]
    slips:
      - value: expected
        why: 'This is the expected time, which equals the most likely time only when the estimates are symmetric.'
      - value: high
        why: That is the pessimistic time.
      - value: (low + high) / 2
        why: 'This is the average of the optimistic and pessimistic times, not the most likely time.'
      - value: 3 * expected - low - high
        why: 'The three estimates were averaged equally, but the most likely time has a weight of 4.'
      - value: (6 * expected - 2 * low - 3 * sigma) / 4
        why: The range is six standard deviations, not three.
solution: |
  Let $t_o$, $t_m$ and $t_p$ be the optimistic, most likely and pessimistic times. In PERT the standard deviation is $\sigma = (t_p - t_o)/6$, so

  $$t_p = t_o + 6\sigma = {{ low }} + 6\sqrt{ {{ variance }} } = {{ high }}\ \text{days}$$

  The expected time is $t_e = (t_o + 4t_m + t_p)/6$, so

  $$t_m = \frac{6t_e - t_o - t_p}{4} = \frac{6 \times {{ expected }} - {{ low }} - {{ high }} }{4} = {{ likely }}\ \text{days}$$
examples:
  - source: The mode of the beta distribution on 5 to 17 whose mean is 10, found with scipy.
    givens: {low: 5, sigma: 2, shift: 2, expected: 10, variance: 4}
    answers: {likely: 9.5}
