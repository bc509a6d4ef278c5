title: Torque carried by the bolts of a flange coupling
exams: [gate, ese]
difficulty: easy
family: coupling-bolts
level: direct
givens:
  bolts: {from: 4, to: 8, step: 2, exact: true}
  bolt: {from: 10, to: 16, step: 2, unit: mm}
  circle: {from: 120, to: 200, step: 10, unit: mm}
  shear: {from: 30, to: 50, step: 5, unit: MPa}
let:
  force: {formula: pi*bolt^2/4*shear, unit: N}
  torque: {formula: bolts*pi*bolt^2/4*shear*circle/2, unit: N·m}
text: A rigid flange coupling has {{ bolts }} fitted bolts of shank diameter {{ bolt }} on a pitch circle of diameter {{ circle
  }}. Their allowable shear stress is {{ shear }}. Neglect friction between the flanges.
ask:
  torque:
    prompt: The maximum torque that the bolts can transmit
    unit: N·m
    decimals: 0
    slips:
    - {value: 2*torque, why: 'The arm is the radius of the pitch circle, not its diameter.'}
    - {value: torque/bolts, why: That is the torque carried by one bolt; it must be multiplied by the number of bolts.}
    - {value: 4*torque, why: The diameter of a bolt was used as its radius.}
    - {value: torque*4/pi, why: The factor π/4 was left out of the area.}
    - {value: torque/2, why: 'All the bolts carry load, not half of them.'}
solution: |
  Each bolt is in single shear across its shank, so the force that it can carry is

  $$F = \frac{\pi d^2}{4}\,\tau = \frac{\pi \times {{ bolt|num }}^2}{4} \times {{ shear|num }} = {{ force }}$$
  ---
  All $n$ bolts act at the radius of the pitch circle, $D/2$:

  $$T = nF\frac{D}{2} = {{ bolts }} \times {{ force|num }} \times \frac{ {{ circle|si }} }{2} = {{ torque }}$$
examples:
- source: Bisection on the bolt stress from the polar moment of the group.
  givens: {bolts: 4, bolt: 10 mm, circle: 120 mm, shear: 30 MPa}
  answers: {torque: 565.487 N·m}
