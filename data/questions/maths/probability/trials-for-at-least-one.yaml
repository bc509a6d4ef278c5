title: Sample size that is likely to hold a defective
exams: [gate, ese]
difficulty: medium
level: multi-step
family: binomial-defectives
givens:
  share: {from: 2, to: 20, step: 0.5, exact: true}
  sure: {of: [75, 80, 85, 90, 95, 98, 99], exact: true}
let:
  good: 1 - share / 100
  miss: 1 - sure / 100
  raw: ln(miss) / ln(good)
  size: ceil(raw)
require:
  - size - raw > 0.04
  - size - raw < 0.96
text: In a very large lot, {{ share }} % of the bolts are defective. They are drawn at random.
ask:
  size:
    prompt: The minimum sample size for which the probability of at least one defective is {{ sure }} % or more
    tolerance: exact
    options_between: ['0', 12 * size]
    slips:
      - value: size - 1
        why: The size must be rounded up; this one falls just short.
      - value: ceil(sure / share)
        why: The probabilities of the separate draws cannot be added, as the events overlap.
      - value: ceil(100 / share)
        why: That size gives one defective on average.
      - value: ceil(ln(miss / 2) / ln(good))
        why: The allowed risk is not to be halved, as there is only one tail.
      - value: ceil(ln(1 - miss) / ln(good))
        why: It is the probability of no defective that must fall, to {{ miss }}.
solution: |
  The probability of no defective in $n$ draws is ${{ good }}^n$, and it must not exceed {{ miss }}. So
  $n \ge \ln {{ miss }}/\ln {{ good }} = {{ raw }}$, and the minimum whole number is {{ size }}.
examples:
  - source: A search over sample sizes with scipy.stats.binom.
    givens: {share: 4, sure: 99}
    answers: {size: 113}
