title: Rivet diameter for equal shearing and crushing strength
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
family: rivet-efficiency
givens:
  thickness: {from: 8, to: 16, step: 1, unit: mm}
  shear: {from: 70, to: 100, step: 5, unit: MPa}
  crushing: {from: 130, to: 180, step: 10, unit: MPa}
let:
  diameter: {formula: 2 * thickness * crushing / (pi * shear), unit: mm}
require: [diameter > 1.1 * thickness]
text: A butt joint with two thick cover plates joins plates {{ thickness }} thick. The allowable stresses are {{ shear }} in shear and
  {{ crushing }} in crushing. Take a rivet in double shear as twice as strong as one in single shear.
ask:
  diameter:
    prompt: The rivet diameter at which the shearing and crushing strengths are equal
    unit: mm
    slips:
      - {value: 2 * diameter, why: That is for single shear.}
      - {value: diameter * (shear / crushing)^2, why: The two stresses are interchanged.}
      - {value: diameter / 2, why: That is the radius.}
      - {value: diameter * pi / 2, why: 'Crushing acts on the projected area, not on half the curved surface.'}
solution: |
  Equate the strength of two shear planes to the crushing strength of the main plate, $2(\pi d^2/4)\tau = dt\sigma_c$:

  $$d = \frac{2 \times {{ thickness }}  \times {{ crushing }} }{\pi  \times {{ shear }} } = {{ diameter }}$$
examples:
  - source: Root-finding on the difference of the two strengths.
    givens: {thickness: 11 mm, shear: 75 MPa, crushing: 150 MPa}
    answers: {diameter: 14.006 mm}
