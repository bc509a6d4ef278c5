title: Risk and outgoing quality of a sampling plan
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  size: {from: 30, to: 100, step: 5, exact: true}
  allowed:
    of: [1, 2]
    exact: true
  fraction: {from: 1, to: 4, step: 0.2, unit: '%'}
let:
  expected: size * fraction
  last: exp(-expected) * expected^allowed / factorial(allowed)
  accept: exp(-expected) * (1 + expected + (allowed - 1) * expected^2 / 2)
  risk: 1 - accept
  outgoing: {formula: accept * fraction, unit: '%'}
require: [risk > 0.03, risk < 0.4]
text: |
  Very large lots are {{ fraction }} defective. A lot is accepted if a sample of {{ size }} items contains not more than {{ allowed }} defective{% if allowed > 1 %}s{% endif %}. Use the Poisson approximation. [[outgoing: Rejected lots are screened, and their defectives replaced.]]
ask:
  accept:
    prompt: The probability that a lot is accepted
    decimals: 3
    within: [0, 1]
    slips:
      - value: risk
        why: That is the probability of rejection.
      - value: last
        why: 'This is the probability of exactly the acceptance number of defectives, but samples with fewer are also accepted.'
      - value: accept - last
        why: 'The last Poisson term was left out, but a sample with exactly the acceptance number is also accepted.'
      - value: 1 - fraction
        why: That is the probability that a single item is good.
      - value: 1 - exp(-expected)
        why: That is the probability of at least one defective.
  risk:
    prompt: The producer's risk, if this quality is the acceptable quality level,
    decimals: 4
    follows: 1 - accept
  outgoing:
    prompt: The average outgoing quality
    unit: '%'
    decimals: 3
    follows: accept * fraction
parts: ['Calculate the probability of acceptance, the average outgoing quality, and the producer’s risk if this is the acceptable quality
    level.']
solution: |
  A sample holds on average $np = {{ size }} \times {{ fraction|si }} = {{ expected }}$ defectives. The Poisson probability of exactly $r$ defectives is $e^{-np}(np)^r/r!$. The lot is accepted for $r = 0$ to ${{ allowed }}$, so

  $$P_a = e^{-{{ expected }} }\left(1 + {{ expected }}{% if allowed == 2 %} + \frac{ {{ expected }}^2}{2}{% endif %}\right) = {{ accept }}$$
  ---
  The producer's risk is the probability that such a lot is rejected: $1 - P_a = 1 - {{ accept }} = {{ risk }}$.
  ---
  Only the accepted lots still contain defectives, so the average outgoing quality is $P_a\,p = {{ accept }} \times {{ fraction }} = {{ outgoing }}$.
examples:
  - source: From scipy.stats.poisson.
    givens: {size: 50, allowed: 2, fraction: 2 %}
    answers: {accept: 0.919699, risk: 0.0803014, outgoing: 1.8394 %}
