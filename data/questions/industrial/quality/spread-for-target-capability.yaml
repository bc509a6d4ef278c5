title: Standard deviation for a target capability
exams: [gate, ese]
difficulty: medium
level: direct
family: process-capability
givens:
  size: {from: 20, to: 50, step: 5, unit: mm, exact: true}
  half: {from: 60, to: 150, step: 10, unit: µm}
  offset: {from: 10, to: 40, step: 5, unit: µm}
  target:
    of: [1.33, 1.5, 1.67]
let:
  sigma: {formula: (half - offset) / (3 * target), unit: µm}
spare: [size]
text: |
  The diameter of a shaft is specified as {{ size }} ± {{ half }}. The process mean is {{ offset }} above the nominal size and cannot be reset.
ask:
  sigma:
    prompt: The maximum standard deviation that gives $C_{pk} = {{ target }}$
    unit: µm
    decimals: 2
    slips:
      - value: half / (3 * target)
        why: That gives the target $C_p$, which ignores the offset.
      - value: (half + offset) / (3 * target)
        why: 'The farther specification limit was used, but the nearer one governs.'
      - value: sigma / 2
        why: The distance to one limit is compared with three standard deviations, not six.
      - value: (half - offset) / 3
        why: 'The target index was left out of the denominator, which gives $C_{pk} = 1$.'
      - value: sigma / 3
        why: The factor 3 was applied twice.
solution: |
  $C_{pk}$ is the distance from the process mean $\mu$ to the nearer specification limit, divided by $3\sigma$. The mean is above the nominal size, so the upper limit (USL) is the nearer. Measuring both from the nominal size,

  $$\sigma = \frac{USL - \mu}{3C_{pk}} = \frac{ {{ half|num }} - {{ offset|num }} }{3 \times {{ target }} } = {{ sigma }}$$
examples:
  - source: The smaller of the two one-sided indices solved with scipy.
    givens: {size: 25 mm, half: 100 µm, offset: 20 µm, target: 1.33}
    answers: {sigma: 20.0501 µm}
