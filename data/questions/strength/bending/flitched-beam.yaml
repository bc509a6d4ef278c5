title: Moment of resistance of a flitched beam
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  width: {from: 100, to: 160, step: 20, unit: mm}
  depth: {from: 200, to: 300, step: 25, unit: mm}
  plate: {of: [8, 10, 12], unit: mm}
  ratio: {of: [15, 20], exact: true}
  timber_limit: {of: [7, 8, 10], unit: MPa}
  steel_limit: {of: [110, 120, 140, 165], unit: MPa}
let:
  stress: {formula: 'min(timber_limit, steel_limit / ratio)', unit: MPa}
  equivalent: {formula: width + 2 * ratio * plate, unit: mm}
  moment: stress * equivalent * depth^2 / 6
  by_steel: {formula: steel_limit / ratio, unit: MPa}
require: [abs(timber_limit * ratio / steel_limit - 1) > 0.1]
text: >
  The timber beam shown is firmly bolted to two steel plates, and bends about its horizontal axis. The modulus of
  steel is {{ ratio }} times that of timber. The allowable stresses are {{ timber_limit }} in timber and
  {{ steel_limit }} in steel.
figure: strength.sections.flitched
ask:
  moment:
    prompt: The safe bending moment
    unit: kN·m
    decimals: 2
    slips:
      - {value: 'max(timber_limit, steel_limit / ratio) * equivalent * depth^2 / 6', why: 'That uses the higher of the two limits on the timber stress, which overstresses one material.'}
      - {with: {plate: plate / 2}, why: That counts only one of the two steel plates.}
      - {value: timber_limit * width * depth^2 / 6, why: That is the timber alone.}
      - {value: 2 * moment, why: 'The section modulus is $bd^2/6$, not $bd^2/3$.'}
      - {value: moment / 2, why: 'The section modulus is $bd^2/6$, not $bd^2/12$.'}
solution: |
  Both materials have the same strain, so the steel stress is $m = {{ ratio }}$ times the timber stress. The steel reaches its limit
  when the timber stress is ${{ steel_limit|num }}/{{ ratio }} = {{ by_steel }}$, and the timber's own limit is {{ timber_limit }}. The lower,
  $\sigma = {{ stress }}$, governs.

  Each plate is equivalent to timber $m$ times as thick, so the equivalent width is
  $b_e = {{ width|num }} + 2 \times {{ ratio }} \times {{ plate|num }} = {{ equivalent }}$. Then

  $$M = \sigma\,\frac{b_ed^2}{6} = \frac{ {{ stress|num }} \times {{ equivalent|num }} \times {{ depth|num }}^2}{6}\ \text{N·mm} = {{ moment }}$$
examples:
  - source: The limiting curvature times the summed flexural rigidities, by integration.
    givens: {width: 160 mm, depth: 275 mm, plate: 10 mm, ratio: 15, timber_limit: 8 MPa, steel_limit: 165 MPa}
    answers: {moment: 46.383 kN·m}
