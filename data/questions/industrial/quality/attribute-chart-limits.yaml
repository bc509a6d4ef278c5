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
        why: The centre line must be added.
      - value: fraction + 6 * sigma
        why: Six standard deviations span both limits.
  lower:
    prompt: The lower three-sigma limit
    decimals: 4
    tolerance: 0.0005
parts: [Calculate the three-sigma control limits of the $p$ chart.]
solution: |
  The centre line is $\bar p = {{ defectives }}/({{ samples }} \times {{ size }}) = {{ fraction }}$. A sample's fraction defective has the standard deviation $\sqrt{\bar p(1 - \bar p)/n} = \sqrt{ {{ fraction }}(1 - {{ fraction }})/{{ size }} } = {{ sigma }}$.
  ---
  The upper limit is ${{ fraction }} + 3 \times {{ sigma }} = {{ upper }}$.
  ---
  The lower limit is ${{ fraction }} - 3 \times {{ sigma }}$, or zero if that is negative. Here it is {{ lower }}.
examples:
  - source: The mean and standard deviation of scipy.stats.binom.
    givens: {samples: 20, size: 100, defectives: 100}
    answers: {upper: 0.115383, lower: 0}
