title: Poisson probability of a given number of arrivals
exams: [gate, ese]
difficulty: easy
level: direct
family: poisson-arrivals
givens:
  rate: {from: 6, to: 36, step: 3, exact: true}
  minutes: {of: [4, 5, 6, 8, 10, 12, 15, 20, 30], exact: true}
  count: {from: 2, to: 5, step: 1, exact: true}
let:
  expected: rate * minutes / 60
  probability: exp(-expected) * expected^count / factorial(count)
  terms: exp(-expected) * expected^[0, 1, 2, 3, 4, 5] / [1, 1, 2, 6, 24, 120]
require: [expected <= 6]
text: >
  Trucks reach a weighbridge according to a Poisson process, at a mean rate of {{ rate }} per hour.
ask:
  probability:
    prompt: The probability that exactly {{ count }} trucks arrive in a given period of {{ minutes }} minutes
    decimals: 3
    tolerance: 0.002
    within: [0.04, 1]
    slips:
      - value: probability * factorial(count)
        why: That omits the {{ count }}! in the denominator of the Poisson probability.
      - value: sum(terms[0:count + 1])
        why: That is the probability of at most {{ count }} arrivals.
      - value: 1 - sum(terms[0:count])
        why: That is the probability of at least {{ count }} arrivals.
      - value: exp(-expected)
        why: That is the probability of no arrival.
      - value: exp(-count) * count^expected / factorial(count)
        why: The mean and the number of arrivals have changed places in the power and the exponential.
solution: |
  The mean number of arrivals in {{ minutes }} minutes is
  $\lambda = {{ rate }} \times {{ minutes }}/60 = {{ expected }}$. The Poisson probability of $k = {{ count }}$ arrivals is

  $$P = \frac{e^{-\lambda}\lambda^k}{k!} = \frac{e^{-{{ expected }}} \times {{ expected }}^{ {{ count }} } }{ {{ count }}! } = {{ probability }}$$
examples:
  - source: scipy.stats.poisson.pmf.
    givens: {rate: 21, minutes: 8, count: 4}
    answers: {probability: 0.155739}
