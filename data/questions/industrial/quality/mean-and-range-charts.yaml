title: Setting up and revising charts for the mean and range
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
givens:
  setting: {from: 24, to: 34, step: 2, unit: µm, exact: true}
  scatter: {from: -3.6, to: 3.6, step: 0.2, unit: µm, length: 10, exact: true}
  upset: {of: [-12, -11, -10, 10, 11, 12], unit: µm, exact: true}
  upset_at:
    of:
      - [0, 0, 1, 0, 0, 0, 0, 0, 0, 0]
      - [0, 0, 0, 1, 0, 0, 0, 0, 0, 0]
      - [0, 0, 0, 0, 0, 1, 0, 0, 0, 0]
      - [0, 0, 0, 0, 0, 0, 1, 0, 0, 0]
      - [0, 0, 0, 0, 0, 0, 0, 0, 1, 0]
    exact: true
  allowance: {of: [6, 8, 10], unit: µm, exact: true}
  means: {formula: setting + scatter + upset * upset_at, step: 0.2, unit: µm, exact: true}
  ranges: {from: 7, to: 17, step: 1, unit: µm, length: 10, exact: true}
  largest_size: {formula: setting + allowance, step: 1, unit: µm, exact: true}
  mean_factor: {of: [0.577], exact: true}
  range_factor: {of: [2.114], exact: true}
  deviation_factor: {of: [2.326], exact: true}
solver: industrial.control_charts.revised_charts
let:
  table: '[0.8643, 0.8849, 0.9032, 0.9192, 0.9332, 0.9452, 0.9554, 0.9641, 0.9713]'
  column: min(max(floor(10 * z) - 11, 0), 7)
  z_below: 1.1 + column / 10
  share_below: table[column]
  share_above: table[column + 1]
  tabled_share: share_below + (share_above - share_below) * (z - z_below) / 0.1
  tabled_oversize: {formula: 1 - tabled_share, unit: '%'}
  total_of_means: {formula: sum(means), unit: µm}
  total_of_ranges: {formula: sum(ranges), unit: µm}
require: [clearance > 0.5 µm, 1.12 < z < 1.88]
text: |
  Ten subgroups of five pins are taken from a grinding machine. All diameters and limits are expressed in micrometres
  above 20 mm. For subgroups of five, $A_2 = {{ mean_factor }}$, $D_3 = 0$, $D_4 = {{ range_factor }}$ and $d_2 = {{ deviation_factor }}$.

  | Subgroup | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 |
  |---|---|---|---|---|---|---|---|---|---|---|
  | Mean $\bar x$ |{% for x in means %} {{ x|num }} |{% endfor %}
  | Range $R$ |{% for x in ranges %} {{ x|num }} |{% endfor %}

  Assume that a subgroup outside the trial limits has an assignable cause, and discard it from both charts when
  revising them. The diameters from the revised process are normally distributed. Values of the standard normal
  distribution function are given below.

  | $z$ | 1.1 | 1.2 | 1.3 | 1.4 | 1.5 | 1.6 | 1.7 | 1.8 | 1.9 |
  |---|---|---|---|---|---|---|---|---|---|
  | $\Phi(z)$ | 0.8643 | 0.8849 | 0.9032 | 0.9192 | 0.9332 | 0.9452 | 0.9554 | 0.9641 | 0.9713 |
ask:
  upper_limit:
    prompt: The trial upper control limit of the $\bar x$ chart
    unit: µm
    decimals: 2
    tolerance: 0.05
    marks: 3
    slips:
      - {value: grand_mean + 3 * mean_range / deviation_factor, why: 'That is the natural limit of single pins; means of five scatter less.'}
      - {value: grand_mean + 3 * mean_factor * mean_range, why: '$A_2$ already holds the factor of 3.'}
      - {value: grand_mean + mean_factor * max(ranges), why: 'The limits are based on the mean range, not on the maximum range.'}
  lower_limit:
    prompt: The trial lower control limit of the $\bar x$ chart
    unit: µm
    decimals: 2
    tolerance: 0.05
    follows: 2 * grand_mean - upper_limit
  range_limit:
    prompt: The trial upper control limit of the $R$ chart
    unit: µm
    decimals: 2
    tolerance: 0.05
    follows: range_factor * (upper_limit - lower_limit) / (2 * mean_factor)
  stray: {prompt: The serial number of the subgroup that is out of control, tolerance: exact}
  revised_mean:
    prompt: The revised centre line of the $\bar x$ chart
    unit: µm
    decimals: 2
    tolerance: 0.05
    follows: (sum(means) - means[stray - 1]) / 9
  revised_upper:
    prompt: The revised upper control limit of the $\bar x$ chart
    unit: µm
    decimals: 2
    tolerance: 0.05
    marks: 3
    follows: revised_mean + mean_factor * (sum(ranges) - ranges[stray - 1]) / 9
  deviation:
    prompt: The standard deviation of single diameters, estimated from the revised mean range,
    unit: µm
    decimals: 2
    tolerance: 0.02
    follows: (revised_upper - revised_mean) / mean_factor / deviation_factor
    slips:
      - {value: deviation / sqrt(5), why: That is the standard deviation of the means of five.}
  oversize:
    prompt: The percentage of pins from the revised process that exceed an upper specification limit of {{ largest_size }}
    unit: '%'
    decimals: 2
    tolerance: 0.2
    marks: 4
    follows: (1 - erf((largest_size - revised_mean) / deviation / sqrt(2))) / 2
    slips:
      - {value: 2 * oversize, why: Only the upper tail is oversize.}
      - {value: 1 - oversize, why: That is the percentage below the limit.}
parts:
  - prompt: Calculate the trial control limits of the $\bar x$ and $R$ charts, and identify the subgroup that is out of control.
    asks: [upper_limit, lower_limit, range_limit, stray]
  - prompt: Sketch the trial $\bar x$ chart.
    points: [{sketch: true, each: 1, of: [The centre line and both control limits are drawn and labelled., 'The ten means are plotted in order, with one outside the limits.']}]
    answer: >
      The ten means are plotted against the subgroup number, with the centre line at the grand mean and the two trial limits as broken lines.
      One mean lies outside the limits.
  - prompt: Revise the centre line and the upper limit of the $\bar x$ chart, and estimate the standard deviation of the process.
    asks: [revised_mean, revised_upper, deviation]
  - prompt: What percentage of the pins from the revised process will exceed an upper specification limit of {{ largest_size }}?
    asks: [oversize]
solution: |
  The grand mean is $\bar{\bar x} = \sum \bar x/10 = {{ total_of_means|num }}/10 = {{ grand_mean }}$, and the mean range is $\bar R = \sum R/10 = {{ total_of_ranges|num }}/10 = {{ mean_range }}$. The trial limits of the $\bar x$ chart are $\bar{\bar x} \pm A_2\bar R$:

  $$\mathrm{UCL} = {{ grand_mean|num }} + {{ mean_factor }} \times {{ mean_range|num }} = {{ upper_limit }}$$

  $$\mathrm{LCL} = {{ grand_mean|num }} - {{ mean_factor }} \times {{ mean_range|num }} = {{ lower_limit }}$$

  Those of the $R$ chart are 0 and $D_4\bar R = {{ range_factor }} \times {{ mean_range|num }} = {{ range_limit }}$. Every range lies
  within them, but the mean of subgroup {{ stray }}, {{ stray_mean }}, is outside its limits.
  ---
  Without the subgroup that is out of control,

  $$\bar{\bar x} = \frac{10 \times {{ grand_mean|num }} - {{ stray_mean|num }} }{9} = {{ revised_mean }}, \qquad \bar R = \frac{10 \times {{ mean_range|num }} - {{ stray_range|num }} }{9} = {{ revised_range }}$$

  $$\mathrm{UCL} = {{ revised_mean|num }} + {{ mean_factor }} \times {{ revised_range|num }} = {{ revised_upper }}$$

  The lower limit becomes $\bar{\bar x} - A_2\bar R = {{ revised_lower }}$, and the upper limit of the range $D_4\bar R = {{ revised_range_limit }}$. The nine subgroups
  are all within these, so the process is in control, with

  $$\sigma = \frac{\bar R}{d_2} = \frac{ {{ revised_range|num }} }{ {{ deviation_factor }} } = {{ deviation }}$$
  ---
  The specification applies to single pins:

  $$z = \frac{ {{ largest_size|num }} - {{ revised_mean|num }} }{ {{ deviation|num }} } = {{ z }}$$

  $$\Phi(z) = {{ share_below }} + \frac{ {{ z }} - {{ z_below }} }{0.1} \times ({{ share_above }} - {{ share_below }}) = {{ tabled_share|to('', 4) }}$$

  The fraction oversize is $1 - \Phi(z) = {{ tabled_oversize|to('%', 3) }}$ by linear interpolation, which earns full marks. A finer table gives {{ oversize }}.
solution_figure: industrial.control_charts.mean_chart
examples:
  - source: The charts worked with numpy, and the tail from scipy.stats.norm.
    givens: {means: [29.2, 31.4, 28.0, 41.6, 30.8, 27.6, 32.2, 29.8, 30.4, 28.6], ranges: [12, 9, 14, 11, 15, 10, 13, 8, 16, 12], largest_size: 38 µm}
    answers: {upper_limit: 37.884 µm, lower_limit: 24.036 µm, range_limit: 25.368 µm, stray: 4, revised_mean: 29.7778 µm, revised_upper: 36.7659 µm, deviation: 5.20684 µm, oversize: 5.71544 %}
