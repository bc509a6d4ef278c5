title: Torque that a key can carry
exams: [gate, ese]
difficulty: medium
family: key-stresses
level: multi-step
givens:
  shaft: {from: 52, to: 58, step: 2, unit: mm}
  width: {from: 14, to: 16, step: 2, unit: mm}
  height: {from: 9, to: 10, step: 1, unit: mm}
  length: {from: 60, to: 90, step: 10, unit: mm}
  shear: {from: 50, to: 60, step: 5, unit: MPa}
  crushing: {from: 90, to: 120, step: 10, unit: MPa}
let:
  by_shear: {formula: shear*width*length*shaft/2, unit: N·m}
  by_crushing: {formula: crushing*height*length*shaft/4, unit: N·m}
  torque: {formula: 'min(by_shear, by_crushing)', unit: N·m}
text: A key {{ width }} wide, {{ height }} high and {{ length }} long is sunk to half its height in a shaft of diameter {{
  shaft }}. Its allowable stresses are {{ shear }} in shear and {{ crushing }} in crushing.
ask:
  torque:
    prompt: The maximum torque that the key can safely transmit
    unit: N·m
    decimals: 0
    slips:
    - {value: by_shear, why: That is the capacity in shear; the key reaches its crushing limit at a lower torque.}
    - {value: 2*by_crushing, why: That takes the full height in crushing; only half of it bears on the hub.}
    - {value: by_shear + by_crushing, why: The weaker mode governs; the two do not add.}
    - {value: torque/2, why: The height was halved twice.}
    - {value: shear*height*length*shaft/4, why: The allowable shear stress was used on the bearing face.}
solution: |
  The force on the key acts at the shaft radius $d/2$. The key, of width $b$, height $h$ and length $l$, shears on the area $bl$:

  $$T_s = \tau\,bl\,\frac{d}{2} = {{ shear|num }} \times {{ width|num }} \times {{ length|num }} \times \frac{ {{ shaft|num }} }{2}\ \text{N·mm} = {{ by_shear }}$$

  In crushing, only half the height bears the load:

  $$T_c = \sigma_c\,\frac{h}{2}\,l\,\frac{d}{2} = {{ crushing|num }} \times \frac{ {{ height|num }} }{2} \times {{ length|num }} \times \frac{ {{ shaft|num }} }{2}\ \text{N·mm} = {{ by_crushing }}$$

  The key must be safe in both modes, so the smaller value governs: $T = {{ torque }}$.
examples:
- source: Bisection on the larger of the two stress ratios.
  givens: {shaft: 52 mm, width: 14 mm, height: 9 mm, length: 60 mm, shear: 50 MPa, crushing: 90 MPa}
  answers: {torque: 631.8 N·m}
