title: Further life of a part with an exponential lifetime
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  life: {from: 2000, to: 6000, step: 500, exact: true}
  used: {from: 500, to: 3000, step: 500, exact: true}
  more: {from: 500, to: 4000, step: 500, exact: true}
  total: {formula: used + more, exact: true}
unprinted: [more]
let:
  value: exp(-(total - used) / life)
text: |
  The life of a sensor is exponentially distributed with a mean of {{ life }} hours. One such sensor is
  still working after {{ used }} hours.
ask:
  value:
    prompt: The probability that its total life exceeds {{ total }} hours
    decimals: 3
    tolerance: 1 %
    options_between: ['0', '1']
    slips:
      - value: exp(-total / life)
        why: That is the probability for a new sensor; this one is known to have survived so far.
      - value: 1 - value
        why: That is the probability that it fails before then.
      - value: exp(-used / life)
        why: That is the probability of surviving the time that has already passed.
      - value: 1 - exp(-total / life)
        why: That is the probability that a new sensor fails before then.
      - value: exp(-used / life) - exp(-total / life)
        why: That is the probability that a new sensor fails between the two times.
solution: |
  For an exponential life $T$ of mean $\mu$, $P(T > t) = e^{-t/\mu}$. The sensor has already survived {{ used }} hours, so the
  conditional probability is required:

  $$P(T > {{ total }} \mid T > {{ used }}) = \frac{e^{-{{ total }}/{{ life }} } }{e^{-{{ used }}/{{ life }} } } = e^{-({{ total }} - {{ used }})/{{ life }} } = {{ value }}$$
examples:
  - source: The ratio of two tail areas of scipy.stats.expon.
    givens: {life: 2500, used: 3000, more: 3500, total: 6500}
    answers: {value: 0.246597}
