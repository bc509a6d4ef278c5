title: Effective diameter by the three-wire method
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  thread:
    rows:
      - {major: 12 mm, pitch: 1.75 mm}
      - {major: 16 mm, pitch: 2 mm}
      - {major: 20 mm, pitch: 2.5 mm}
      - {major: 24 mm, pitch: 3 mm}
      - {major: 30 mm, pitch: 3.5 mm}
      - {major: 36 mm, pitch: 4 mm}
  offset: {from: 0.02, to: 0.3, step: 0.005, unit: mm}
  reading: {formula: major + 0.2165 * pitch - offset, step: 0.005, unit: mm, exact: true}
let:
  wire: {formula: pitch / (2 * cos(30°)), unit: mm}
  effective: {formula: reading - 3 * wire + pitch * cos(30°), unit: mm}
text: >
  A metric thread of pitch {{ pitch }} and included angle 60° is measured with three wires of the best size, as shown. The distance over the wires is $M
  = {{ reading }}$. Neglect the helix angle.
figure: manufacturing.gauging.three_wires
forms: [nat]
ask:
  effective:
    prompt: The effective diameter
    unit: mm
    decimals: 3
    tolerance: 0.005
    slips:
      - {value: reading - 2 * wire, why: 'That is $M - 2d$, the distance under the wires, whose bottoms do not lie on the pitch line.'}
      - {value: reading - 3 * wire, why: That is the diameter at the apexes of the grooves.}
      - {value: reading - wire, why: That is the distance between the centres of the wires.}
      - {value: reading + 3 * wire - pitch * cos(30°), why: That adds the correction $3d - 0.866p$ to the reading; it must be subtracted.}
solution: |
  The best wire touches the flanks at the pitch line, where the groove is half a pitch $p$ wide. So its diameter is $d = p/(2\cos 30°) = {{ pitch|num }}/1.732 = {{ wire|to('mm', 5) }}$.
  ---
  The centre of a wire is $(d/2)/\sin 30° = d$ above the apex of its groove, so its top is $1.5d$ above the apex. The pitch line is $(p/4)\cot 30° = 0.433p$ above the apex. Counting both sides,

  $$E = M - 3d + 0.866p = {{ reading|num }} - 3 \times {{ wire|num('mm', 5) }} + 0.866 \times {{ pitch|num }} = {{ effective|to('mm', 5) }}$$
examples:
  - source: The circle tangent to both flanks at the pitch line, by coordinates.
    givens: {major: 20 mm, pitch: 2.5 mm, reading: 20.5 mm}
    answers: {effective: 18.33494 mm}
