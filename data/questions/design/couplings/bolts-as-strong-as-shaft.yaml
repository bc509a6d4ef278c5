title: Coupling bolts as strong as the shaft
exams: [gate, ese]
difficulty: medium
family: coupling-bolts
level: multi-step
givens:
  shaft: {from: 50, to: 120, step: 5, unit: mm}
  circle: {from: 240, to: 340, step: 10, unit: mm}
  bolts: {from: 4, to: 8, step: 2, exact: true}
let:
  bolt: {formula: sqrt(shaft^3/(2*bolts*circle)), unit: mm}
text: A flange coupling joins solid shafts of diameter {{ shaft }} by {{ bolts }} fitted bolts on a pitch circle of diameter
  {{ circle }}. The bolts and the shafts have the same allowable shear stress. Neglect friction and keyways.
ask:
  bolt:
    prompt: The bolt diameter that makes the bolts as strong as the shaft in torsion
    unit: mm
    decimals: 2
    slips:
    - {value: bolt/sqrt(2), why: The pitch circle diameter was used as the torque arm instead of the radius.}
    - {value: bolt*sqrt(bolts), why: One bolt was made to carry the whole torque.}
    - {value: shaft/sqrt(bolts), why: That equates the total bolt area to the shaft area; it is the torques that must be equated.}
    - {value: bolt/2, why: That is the radius of a bolt.}
    - {value: bolt*sqrt(2), why: 'The polar section modulus of the shaft was taken as $\pi d^3/8$ instead of $\pi d^3/16$.'}
solution: |
  The $n$ bolts, each in single shear at the pitch radius $D/2$, must carry the full torque capacity of the shaft:

  $$n\,\frac{\pi d_b^2}{4}\,\tau\,\frac{D}{2} = \frac{\pi d^3}{16}\,\tau$$

  The allowable stress $\tau$ cancels, and the bolt diameter is

  $$d_b = \sqrt{\frac{d^3}{2nD} } = \sqrt{\frac{ {{ shaft|num }}^3}{2 \times {{ bolts }} \times {{ circle|num }} } } = {{ bolt }}$$
examples:
- source: Bisection on the bolt torque against the integrated shaft torque.
  givens: {shaft: 50 mm, circle: 240 mm, bolts: 4}
  answers: {bolt: 8.06872 mm}
