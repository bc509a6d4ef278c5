title: Diameter of a shear pin
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  torque: {from: 60, to: 200, step: 10, unit: N·m}
  shaft: {from: 30, to: 45, step: 5, unit: mm}
  strength: {from: 240, to: 320, step: 20, unit: MPa}
let:
  pin: {formula: sqrt(4*torque/(pi*shaft*strength)), unit: mm}
text: A hub is fixed to a shaft of diameter {{ shaft }} by a pin that passes diametrically through the shaft and both walls
  of the hub. The ultimate shear strength of the pin is {{ strength }}.
ask:
  pin:
    prompt: The pin diameter for which the pin shears at a torque of {{ torque }}
    unit: mm
    decimals: 2
    slips:
    - {value: pin*sqrt(2), why: 'That takes one sheared section; the pin shears at two, one on each side of the shaft.'}
    - {value: pin/sqrt(2), why: Each of the two forces was given the shaft diameter as its arm instead of the radius.}
    - {value: pin/2, why: That is the radius of the pin.}
    - {value: pin*sqrt(pi/4), why: The factor π/4 was left out of the area.}
    - {value: 2*pin, why: The diameter was doubled as if it were a radius.}
solution: |
  The pin, of diameter $d_p$, shears at two sections, one on each side of the shaft. The two shear forces form a couple whose arm is the shaft diameter $d$, so $T = \frac{\pi}{4}d_p^2\,\tau\,d$. In N and mm,

  $$d_p = \sqrt{\frac{4T}{\pi d\tau} } = \sqrt{\frac{4 \times {{ torque|num('N·mm') }} }{\pi \times {{ shaft|num }} \times {{ strength|num }} } } = {{ pin }}$$
examples:
- source: Bisection on the moments of the two shear forces.
  givens: {torque: 60 N·m, shaft: 30 mm, strength: 240 MPa}
  answers: {pin: 3.25735 mm}
