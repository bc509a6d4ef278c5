title: Scrap and rework from an off-centre process
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: process-capability
givens:
  size: {from: 20, to: 50, step: 5, unit: mm, exact: true}
  half: {from: 40, to: 60, step: 5, unit: µm, exact: true}
  offset: {from: 5, to: 15, step: 5, unit: µm, exact: true}
  ranges: {from: 50, to: 70, step: 2, unit: µm, exact: true}
let:
  sigma: {formula: ranges / 2.326, unit: µm}
  capability: (half - offset) / (3 * sigma)
  high: (half - offset) / sigma
  low: (half + offset) / sigma
  rework: {formula: (1 - erf(high / sqrt(2))) / 2, unit: '%'}
  scrap: {formula: (1 - erf(low / sqrt(2))) / 2, unit: '%'}
require: [low < 2.3]
forms: [long]
spare: [size]
text: |
  Shafts are specified as {{ size }} ± {{ half }}. The process is in statistical control, and the diameters are normally distributed. Samples of five ($d_2 = 2.326$) have a mean range of {{ ranges }}, and a grand mean {{ offset }} above the nominal size. Normal tables may be used.
ask:
  sigma:
    prompt: The process standard deviation
    unit: µm
    decimals: 1
    marks: 2
  capability:
    prompt: The index $C_{pk}$
    decimals: 3
    marks: 2
    follows: (half - offset) / (3 * sigma)
    slips:
      - value: half / (3 * sigma)
        why: That is $C_p$, which ignores the offset.
      - value: (half + offset) / (3 * sigma)
        why: 'The farther specification limit was used, but the nearer one governs.'
      - value: (half - offset) / (3 * ranges)
        why: The mean range was used as the standard deviation.
  rework:
    prompt: The percentage that can be reworked
    unit: '%'
    decimals: 2
    tolerance: 5 %
    marks: 3
    follows: (1 - erf(high / sqrt(2))) / 2
  scrap:
    prompt: The percentage that is scrap
    unit: '%'
    decimals: 2
    tolerance: 5 %
    marks: 3
    follows: (1 - erf(low / sqrt(2))) / 2
parts:
  - prompt: Estimate the process standard deviation and $C_{pk}$.
    asks: [sigma, capability]
  - prompt: Determine the percentages of shafts that need rework and that must be scrapped.
    asks: [rework, scrap]
  - prompt: Explain why a process in statistical control can produce so many defectives, and suggest two remedies.
    points:
      - each: 1
        of:
          - {text: 'Control means only that the process is stable; its natural spread may exceed the tolerance.', terms: [stable | chance, spread | variation]}
      - each: 1
        take: 2
        of:
          - {text: Centre the process on the nominal size., terms: [centre | center | reset | centring]}
          - {text: Reduce the variation., terms: [reduce | precise]}
          - {text: Widen the tolerance if the design permits., terms: [widen | wider | relax]}
    answer: |
      Statistical control means only that the process is stable, with chance causes alone acting. It does not ensure that the natural spread, $6\sigma$, fits within the tolerance. Here the spread exceeds the tolerance, and the mean is also off the nominal size.

      One remedy is to reset the machine so as to centre the process, which minimises the total of defectives. Another is to reduce $\sigma$ by using a more precise machine or tooling. A third is to widen the tolerance, if the function of the shaft permits. Any two are sufficient.
solution: |
  The process standard deviation is estimated from the mean range $\bar R$:

  $$\sigma = \frac{\bar R}{d_2} = \frac{ {{ ranges|num }} }{2.326} = {{ sigma }}$$
  ---
  Measured from the nominal size, the specification limits USL and LSL are at ±{{ half }}, and the mean $\mu$ is at +{{ offset }}. The upper limit is the nearer one, so

  $$C_{pk} = \frac{USL - \mu}{3\sigma} = \frac{ {{ half|num }} - {{ offset|num }} }{3 \times {{ sigma|num }} } = {{ capability }}$$
  ---
  Oversize shafts can be reworked, since more metal can be removed. The standard normal variate at the upper limit is

  $$z = \frac{USL - \mu}{\sigma} = \frac{ {{ half|num }} - {{ offset|num }} }{ {{ sigma|num }} } = {{ high }}$$

  From the normal table, the area beyond it is $1 - \Phi({{ high }}) = {{ rework }}$.
  ---
  Undersize shafts cannot be corrected, and are scrapped. At the lower limit,

  $$z = \frac{\mu - LSL}{\sigma} = \frac{ {{ half|num }} + {{ offset|num }} }{ {{ sigma|num }} } = {{ low }}$$

  By symmetry, the area below this limit is $1 - \Phi({{ low }}) = {{ scrap }}$.
examples:
  - source: Tail areas from scipy.stats.norm.
    givens: {size: 30 mm, half: 50 µm, offset: 10 µm, ranges: 60 µm}
    answers: {sigma: 25.7954 µm, capability: 0.516889, rework: 6.04908 %, scrap: 1.00093 %}
