title: Binomial probability of at least two defectives
exams: [gate, ese]
difficulty: medium
level: multi-step
family: binomial-defectives
givens:
  sample: {from: 8, to: 20, step: 1, exact: true}
  defective: {from: 4, to: 12, step: 1, unit: '%', exact: true}
  part: {of: [castings, rivets, bushes, springs]}
let:
  sound: 1 - defective
  rest: sample - 1
  no_defective: sound^sample
  one_defective: sample * defective * sound^rest
  two_defective: comb(sample, 2) * defective^2 * sound^(sample - 2)
  probability: 1 - no_defective - one_defective
text: >
  Of the {{ part }} in a very large lot, {{ defective }} are defective. An inspector picks
  {{ sample }} {{ part }} at random from the lot, and rejects it if two or more of these are defective.
ask:
  probability:
    prompt: The probability that the lot is rejected
    decimals: 3
    tolerance: 0.003
    within: [0.1, 0.9]
    slips:
      - value: two_defective
        why: That is the probability of exactly two; more than two also rejects the lot.
      - value: 1 - no_defective
        why: That is the probability of at least one; a sample with just one is accepted.
      - value: no_defective + one_defective
        why: That is the probability that the lot is accepted.
      - value: probability - two_defective
        why: That is the probability of three or more; exactly two defectives also reject the lot.
      - value: 1 - no_defective - one_defective / sample
        why: That omits the factor {{ sample }} in $P(X = 1)$; the defective can be any one of the {{ sample }} picked.
solution: |
  The lot is large, so the number $X$ of defectives in the sample is binomial, with $n = {{ sample }}$ and
  $p = {{ defective|si }}$. The lot is accepted if $X$ is 0 or 1:

  $$P(X = 0) = (1 - p)^n = {{ sound|si }}^{ {{ sample }} } = {{ no_defective|si }}$$

  $$P(X = 1) = np(1 - p)^{n-1} = {{ sample }} \times {{ defective|si }} \times {{ sound|si }}^{ {{ rest }} } = {{ one_defective|si }}$$

  $$P(X \ge 2) = 1 - {{ no_defective|si }} - {{ one_defective|si }} = {{ probability }}$$
examples:
  - source: scipy.stats.binom.sf.
    givens: {sample: 13, defective: 21 percent, part: castings}
    answers: {probability: 0.791998}
