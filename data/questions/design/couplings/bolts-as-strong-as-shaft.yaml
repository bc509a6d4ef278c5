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
    - {value: bolt/sqrt(2), why: The pitch diameter was used as the arm.}
    - {value: bolt*sqrt(bolts), why: One bolt was made to carry the whole torque.}
    - {value: shaft/sqrt(bolts), why: Equal areas do not carry equal torques.}
    - {value: bolt/2, why: That is the radius of a bolt.}
    - {value: bolt*sqrt(2), why: 'The polar section modulus has the divisor 16, not 8.'}
solution: |
  The bolts, in single shear at the pitch radius, must carry the full torque of the shaft: $\frac{\pi d^3}{16}\tau = n\frac{\pi d_b^2}{4}\tau\frac{D}{2}$. Then $d_b = \sqrt{ {{ shaft|num }}^3/(2 \times {{ bolts }} \times {{ circle|num }})} = {{ bolt }}$.
examples:
- source: Bisection on the bolt torque against the integrated shaft torque.
  givens: {shaft: 50 mm, circle: 240 mm, bolts: 4}
  answers: {bolt: 8.06872 mm}
