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
  Shafts are specified as {{ size }} ± {{ half }}. The process is normal and in control. Samples of five ($d_2 = 2.326$) have a mean range of {{ ranges }}, and a grand mean {{ offset }} above the nominal size. Normal tables may be used.
ask:
  sigma:
    prompt: The process standard deviation
    unit: µm
    decimals: 1
    marks: 3
  capability:
    prompt: The index $C_{pk}$
    decimals: 3
    marks: 3
    slips:
      - value: half / (3 * sigma)
        why: That is $C_p$, which ignores the offset.
      - value: (half + offset) / (3 * sigma)
        why: The nearer limit governs.
      - value: (half - offset) / (3 * ranges)
        why: The mean range was used as the standard deviation.
  rework:
    prompt: The share that can be reworked
    unit: '%'
    decimals: 2
    tolerance: 5 %
    marks: 4
  scrap:
    prompt: The share that is scrap
    unit: '%'
    decimals: 2
    tolerance: 5 %
    marks: 4
parts:
  - prompt: Estimate the process standard deviation and $C_{pk}$.
    asks: [sigma, capability]
  - prompt: Determine the percentages of shafts that need rework and that must be scrapped.
    asks: [rework, scrap]
solution: |
  The standard deviation is $\bar R/d_2 = {{ ranges|num }}/2.326 = {{ sigma }}$.
  ---
  The upper limit is the nearer one, so $C_{pk} = ({{ half|num }} - {{ offset|num }})/(3 \times {{ sigma|num }}) = {{ capability }}$.
  ---
  Oversize shafts can be reworked. For them $z = ({{ half|num }} - {{ offset|num }})/{{ sigma|num }} = {{ high }}$, and the tail area is {{ rework }}.
  ---
  Undersize shafts are scrap. For them $z = ({{ half|num }} + {{ offset|num }})/{{ sigma|num }} = {{ low }}$, and the tail area is {{ scrap }}.
examples:
  - source: Tail areas from scipy.stats.norm.
    givens: {size: 30 mm, half: 50 µm, offset: 10 µm, ranges: 60 µm}
    answers: {sigma: 25.7954 µm, capability: 0.516889, rework: 6.04908 %, scrap: 1.00093 %}
