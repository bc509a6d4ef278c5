title: Shear strain of a distorted square
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  side: {of: [100, 125, 150, 200, 250], unit: mm}
  top_shift: {from: 0.2, to: 0.6, step: 0.05, unit: mm}
  right_shift: {from: 0.1, to: 0.35, step: 0.05, unit: mm}
let:
  shear: (top_shift + right_shift) / side
require: [top_shift > right_shift]
text: >
  A square plate (dashed) deforms into the parallelogram shown. The displacements are exaggerated in the figure.
figure: strength.bars.distorted_square
ask:
  shear:
    prompt: The magnitude of the engineering shear strain
    unit: mrad
    decimals: 2
    slips:
      - {value: shear / 2, why: 'That is the tensor shear strain, which is also the strain of a diagonal.'}
      - {value: (top_shift - right_shift) / side, why: 'That subtracts the rotations; both edges turn so as to close the right angle, so they add.'}
      - {value: top_shift / side, why: The rotation of the lower edge was left out.}
      - {value: 2 * shear, why: 'That doubles the change in the right angle, which is already the engineering shear strain.'}
      - {value: sqrt(2) * shear, why: 'That divides the displacements by half the diagonal; they must be divided by the side.'}
solution: |
  The shear strain is the change in the right angle at a corner, to which both edges contribute. Each edge rotates by the
  displacement of its end divided by the side:

  $$\gamma = \frac{ {{ top_shift|num }} + {{ right_shift|num }} }{ {{ side|num }} } \ \text{rad} = {{ shear }}$$
examples:
  - source: The exact angle between the deformed edges, from their dot product.
    givens: {side: 200 mm, top_shift: 0.5 mm, right_shift: 0.2 mm}
    answers: {shear: 3.5 mrad}
