title: Poisson mean from the ratio of two probabilities
exams: [gate, ese]
difficulty: medium
level: multi-step
family: poisson-arrivals
givens:
  n: {from: 1, to: 4, step: 1, exact: true}
  rate: {from: 1.2, to: 4.8, step: 0.2, exact: true}
  minutes: {from: 2, to: 6, step: 1, exact: true}
unprinted: [rate]
let:
  next: n + 1
  ratio: rate / next
  average: ratio * next
  value: average * minutes
require:
  - n != 2
text: |
  Calls arrive at a help desk according to a Poisson process. In any one minute, the probability of exactly {{ next }}
  calls is {{ ratio }} times the probability of exactly {{ n }}.
ask:
  value:
    prompt: The variance of the number of calls in {{ minutes }} minutes
    decimals: 1
    tolerance: 0.05
    options_between: ['0', 12 * value]
    slips:
      - value: average
        why: That is the variance for one minute.
      - value: average * minutes^2
        why: That multiplies the variance by ${{ minutes }}^2$; the counts of separate minutes are independent, so their variances add.
      - value: ratio * minutes
        why: The ratio of the two factorials has been left out.
      - value: sqrt(value)
        why: That is the standard deviation.
      - value: ratio * n * minutes
        why: That takes the ratio of the two factorials as {{ n }}; it is {{ next }}.
solution: |
  For a Poisson count of mean $\lambda$, $P(n) = e^{-\lambda}\lambda^n/n!$, so $P(n + 1)/P(n) = \lambda/(n + 1)$. With $n = {{ n }}$, the
  mean for one minute is $\lambda = ({{ n }} + 1) \times {{ ratio }} = {{ average }}$.

  The count in {{ minutes }} minutes is also Poisson, with mean ${{ minutes }}\lambda$. Its variance equals its mean,
  ${{ minutes }} \times {{ average }} = {{ value }}$.
examples:
  - source: Root finding on scipy.stats.poisson.
    givens: {n: 1, rate: 4.4, minutes: 5}
    answers: {value: 22}
