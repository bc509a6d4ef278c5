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
      - {value: 2 * diameter, why: 'This takes the rivet in single shear. With two cover plates it has two shear planes.'}
      - {value: diameter * (shear / crushing)^2, why: 'The two stresses are interchanged. The diameter varies as $\sigma_c/\tau$, not as $\tau/\sigma_c$.'}
      - {value: diameter / 2, why: 'This is the radius of the rivet; the diameter is twice as large.'}
      - {value: diameter * pi / 2, why: 'Crushing acts on the projected area, not on half the curved surface.'}
solution: |
  A rivet of diameter $d$ shears on two planes, and crushes on its projected area $dt$ in the main plate of thickness $t$. Equating the two strengths,

  $$2 \times \frac{\pi d^2}{4}\,\tau = dt\sigma_c$$

  $$d = \frac{2t\sigma_c}{\pi\tau} = \frac{2 \times {{ thickness|num }} \times {{ crushing|num }} }{\pi \times {{ shear|num }} } = {{ diameter }}$$
examples:
  - source: Root-finding on the difference of the two strengths.
    givens: {thickness: 11 mm, shear: 75 MPa, crushing: 150 MPa}
    answers: {diameter: 14.006 mm}
