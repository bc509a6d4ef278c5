title: Capability indices of an off-centre process
exams: [gate, ese]
difficulty: easy
level: direct
family: process-capability
givens:
  nominal: {of: [20, 25, 30, 40, 50], unit: mm, exact: true}
  half_band: {from: 0.04, to: 0.1, step: 0.01, unit: mm, exact: true}
  shift: {of: [-0.03, -0.02, -0.01, 0.01, 0.02, 0.03], unit: mm, exact: true}
  lower_limit: {formula: nominal - half_band, unit: mm, exact: true}
  upper_limit: {formula: nominal + half_band, unit: mm, exact: true}
  process_mean: {formula: nominal + shift, unit: mm, exact: true}
  deviation: {from: 0.01, to: 0.024, step: 0.002, unit: mm, exact: true}
solver: industrial.quality.capability
let:
  nearer: {formula: 'min(room_above, room_below)', unit: mm}
require: [cpk > 0.6, cp < 2.2]
text: >
  The diameter of a pin must lie between {{ lower_limit }} and {{ upper_limit }}. The lathe that turns it is in
  statistical control, and gives diameters that are normally distributed with a mean of {{ process_mean }} and a standard
  deviation of {{ deviation }}.
ask:
  cp: {prompt: 'The process capability ratio $C_p$', decimals: 2, tolerance: 0.01}
  cpk:
    prompt: The process capability index $C_{pk}$
    decimals: 2
    tolerance: 0.01
    slips:
      - {value: cp, why: 'That is $C_p$, which takes no account of where the mean lies.'}
      - {value: 2 * cp - cpk, why: 'The farther specification limit was used, but the nearer one governs.'}
      - {value: cpk / 2, why: 'The distance to one limit is compared with $3\sigma$, not $6\sigma$.'}
      - {value: 1 / cpk, why: 'The ratio is inverted: the distance to the nearer limit is divided by $3\sigma$.'}
parts:
  - Calculate the process capability indices $C_p$ and $C_{pk}$.
solution: |
  $C_p$ compares the width of the specification with the spread of the process:

  $$C_p = \frac{USL - LSL}{6\sigma} = \frac{ {{ upper_limit|num }} - {{ lower_limit|num }} }{6 \times {{ deviation|num }} } = {{ cp }}$$
  ---
  $C_{pk}$ allows for a process that is off centre. The mean $\mu$ is ${{ upper_limit|num }} - {{ process_mean|num }} = {{ room_above }}$ below the upper specification limit (USL), and ${{ process_mean|num }} - {{ lower_limit|num }} = {{ room_below }}$ above the lower one (LSL). The nearer limit governs:

  $$C_{pk} = \frac{\min(USL - \mu,\ \mu - LSL)}{3\sigma} = \frac{ {{ nearer|num }} }{3 \times {{ deviation|num }} } = {{ cpk }}$$
examples:
  - source: A third of the normal score of the oversize fraction, by scipy.stats.norm. The band is 12 standard deviations wide.
    givens: {lower_limit: 24.94 mm, upper_limit: 25.06 mm, process_mean: 25.02 mm, deviation: 0.01 mm}
    answers: {cp: 2, cpk: 1.3333}
