title: Limits of a chart for fraction defective
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
givens:
  samples:
    of: [20, 25]
    exact: true
  size:
    of: [50, 80, 100, 150, 200]
    exact: true
  defectives: {from: 60, to: 180, step: 5, exact: true}
let:
  fraction: defectives / (samples * size)
  sigma: sqrt(fraction * (1 - fraction) / size)
  upper: fraction + 3 * sigma
  lower: max(0, fraction - 3 * sigma)
require: [fraction < 0.12]
text: |
  Inspection of {{ samples }} samples, each of {{ size }} parts, finds {{ defectives }} defective parts in all.
ask:
  upper:
    prompt: The upper three-sigma limit of the $p$ chart
    decimals: 4
    slips:
      - value: fraction + sigma
        why: The limit lies three standard deviations above the centre line, not one.
      - value: fraction + 3 * sigma / sqrt(samples)
        why: The standard deviation uses the size of one sample, not all the parts inspected.
      - value: fraction + 3 * sqrt(fraction * (1 - fraction) / samples)
        why: The standard deviation uses the size of a sample, not the number of samples.
      - value: 3 * sigma
        why: This is $3\sigma_p$ alone; the centre line $\bar p$ must be added.
      - value: fraction + 6 * sigma
        why: '$6\sigma_p$ was added, but that is the distance between the two limits; each is $3\sigma_p$ from the centre line.'
  lower:
    prompt: The lower three-sigma limit
    decimals: 4
    tolerance: 0.0005
parts: [Calculate the three-sigma control limits of the $p$ chart.]
solution: |
  The centre line is the total number of defectives divided by the total number inspected: $\bar p = {{ defectives }}/({{ samples }} \times {{ size }}) = {{ fraction }}$. The number of defectives is binomial, so the fraction defective in a sample of size $n$ has the standard deviation $\sigma_p = \sqrt{\bar p(1 - \bar p)/n} = \sqrt{ {{ fraction }}(1 - {{ fraction }})/{{ size }} } = {{ sigma }}$.
  ---
  The upper control limit is $\bar p + 3\sigma_p = {{ fraction }} + 3 \times {{ sigma }} = {{ upper }}$.
  ---
  The lower control limit is $\bar p - 3\sigma_p = {{ fraction }} - 3 \times {{ sigma }}$, or zero if that is negative. Here it is {{ lower }}.
examples:
  - source: The mean and standard deviation of scipy.stats.binom.
    givens: {samples: 20, size: 100, defectives: 100}
    answers: {upper: 0.115383, lower: 0}
