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
text: In a very large lot, {{ share }}% of the bolts are defective. A random sample is drawn from the lot.
ask:
  size:
    prompt: The minimum sample size for which the probability of at least one defective is {{ sure }}% or more
    tolerance: exact
    options_between: ['0', 12 * size]
    slips:
      - value: size - 1
        why: That rounds {{ raw }} down, which leaves the probability just below {{ sure }}%; it must be rounded up.
      - value: ceil(sure / share)
        why: That adds {{ share }}% for each bolt drawn; the events are not mutually exclusive, so their probabilities cannot be added.
      - value: ceil(100 / share)
        why: That size gives one defective on average.
      - value: ceil(ln(miss / 2) / ln(good))
        why: That halves the permitted probability of no defective, as in a two-sided test; the limit is {{ miss }}.
      - value: ceil(ln(1 - miss) / ln(good))
        why: That sets the probability of no defective to {{ sure }}%; it must not exceed {{ miss }}.
solution: |
  A bolt is good with probability $1 - {{ share }}/100 = {{ good }}$, so the probability of at least one defective in $n$ bolts is
  $1 - {{ good }}^n$. For this to be {{ sure }}% or more, ${{ good }}^n \le {{ miss }}$. Take logarithms; dividing by the negative number
  $\ln {{ good }}$ reverses the inequality:

  $$n \ge \frac{\ln {{ miss }} }{\ln {{ good }} } = {{ raw }}$$

  Rounding up, the minimum sample size is {{ size }}.
examples:
  - source: A search over sample sizes with scipy.stats.binom.
    givens: {share: 4, sure: 99}
    answers: {size: 113}
