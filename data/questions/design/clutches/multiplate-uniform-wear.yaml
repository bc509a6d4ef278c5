title: Design of a multiplate clutch for uniform wear
exams: [diploma, rpsc, ese]
difficulty: medium
level: multi-step
forms: [long]
family: plate-clutch
marks: 8
givens:
  power: {of: [4.5, 5.5, 7.5, 9, 11, 15, 18.5], unit: kW}
  speed: {of: [720, 750, 900, 960, 1200, 1440], unit: rpm}
  inner_radius: {from: 40, to: 60, step: 5, unit: mm}
  outer_radius: {from: 65, to: 100, step: 5, unit: mm}
  friction: {of: [0.08, 0.1, 0.12]}
  allowable_mean_pressure: {of: [0.25, 0.3, 0.35, 0.4], unit: MPa}
solver: design.clutches.multiplate_uniform_wear
require:
  - 0.54 < inner_radius / outer_radius < 0.76
  - 2 < min_pairs < 10
  - 0.15 < pairs - min_pairs < 1.85
text: >
  A wet multiplate clutch is to transmit {{ power }} at {{ speed }}. Its friction faces have inner and
  outer radii of {{ inner_radius }} and {{ outer_radius }}, and a coefficient of friction of
  {{ friction }}. The mean pressure on a face must not exceed {{ allowable_mean_pressure }}. Assume uniform wear.
ask:
  torque: {prompt: The torque to be transmitted, unit: N·m, decimals: 1, marks: 1}
  min_pairs:
    prompt: The number of pairs of faces needed, before rounding,
    decimals: 2
    marks: 2
    follows: 2 * torque / (friction * allowable_mean_pressure * pi * (outer_radius^2 - inner_radius^2) * (outer_radius + inner_radius))
  pairs: {prompt: The number of pairs to be used, marks: 0.5, follows: 'round_up(min_pairs, 2)'}
  plates:
    prompt: The total number of plates, driving and driven,
    marks: 0.5
    follows: pairs + 1
    slips: [{value: pairs, why: There is one more plate than there are pairs of faces.}]
  axial_force:
    prompt: The axial force that just transmits the torque with these plates
    unit: N
    decimals: 0
    marks: 1.5
    follows: 2 * torque / (pairs * friction * (outer_radius + inner_radius))
  mean_pressure:
    prompt: The mean pressure under that force
    unit: MPa
    decimals: 3
    marks: 1
    follows: axial_force / (pi * (outer_radius^2 - inner_radius^2))
  max_pressure:
    prompt: The maximum pressure under that force
    unit: MPa
    decimals: 3
    marks: 1.5
    follows: axial_force / (2 * pi * inner_radius * (outer_radius - inner_radius))
    slips:
      - value: 2 * max_pressure
        why: The axial force is $2\pi C(r_o - r_i)$; the 2 was dropped.
      - value: max_pressure * inner_radius / outer_radius
        why: With $pr$ constant, the pressure is greatest at the inner radius, not at the outer.
      - value: max_pressure / pairs
        why: The whole axial force passes through every pair of faces.
parts:
  - {prompt: 'Determine the number of plates required. The number of pairs of friction faces is to be even.', asks: [torque, min_pairs, pairs, plates]}
  - {prompt: 'For these plates, calculate the axial force required and the mean and maximum pressures.', asks: [axial_force, mean_pressure, max_pressure]}
solution: |
  The torque follows from the power and the speed:

  $$T = \frac{60P}{2\pi N} = \frac{60 \times {{ power|si }} }{2\pi \times {{ speed|num }} } = {{ torque }}$$

  For uniform wear the friction acts at the mean radius $R = (r_o + r_i)/2 = {{ mean_radius }}$. A face has the area

  $$A = \pi(r_o^2 - r_i^2) = \pi({{ outer_radius|num }}^2 - {{ inner_radius|num }}^2) = {{ area }}$$

  With $n$ pairs of faces $T = n\mu WR$, and the axial force $W$ is limited to $p_a A$, where $p_a$ is the allowable pressure. In N and mm,

  $$n \ge \frac{T}{\mu p_a A R} = \frac{ {{ torque|num('N·mm') }} }{ {{ friction }} \times {{ allowable_mean_pressure|num }} \times {{ area|num }} \times {{ mean_radius|num }} } = {{ min_pairs }}$$

  The next even number is {{ pairs }} pairs, which take $n + 1 = {{ plates }}$ plates.
  ---
  The same axial force passes through every pair:

  $$W = \frac{T}{n\mu R} = \frac{ {{ torque|num('N·mm') }} }{ {{ pairs }} \times {{ friction }} \times {{ mean_radius|num }} } = {{ axial_force }}$$

  $$p_{\text{mean}} = \frac{W}{A} = \frac{ {{ axial_force|num }} }{ {{ area|num }} } = {{ mean_pressure }}$$

  As $pr$ is constant, the pressure is maximum at the inner radius. Integrating $p = p_{\max}r_i/r$ over the face gives $W = 2\pi p_{\max}r_i(r_o - r_i)$, so

  $$p_{\max} = \frac{W}{2\pi r_i(r_o - r_i)} = \frac{ {{ axial_force|num }} }{2\pi \times {{ inner_radius|num }} \times ({{ outer_radius|num }} - {{ inner_radius|num }})} = {{ max_pressure }}$$
examples:
  - source: A published solution of a diploma problem, reworked by a separate script, which corrects a slip in it.
    givens: {power: 4.5 kW, speed: 750 rpm, inner_radius: 40 mm, outer_radius: 70 mm, friction: 0.1, allowable_mean_pressure: 0.35 MPa}
    answers: {torque: 57.296 N·m, min_pairs: 2.871, pairs: 4, plates: 5, axial_force: 2604.4 N,
      mean_pressure: 0.25121 MPa, max_pressure: 0.34541 MPa}
