title: Bending stress in a rope on a sheave
exams: [gate, ese]
difficulty: easy
family: hoisting-rope-loads
level: direct
givens:
  wire: {from: 1.0, to: 2.0, step: 0.2, unit: mm}
  sheave: {from: 800, to: 1500, step: 100, unit: mm}
  modulus: {from: 76, to: 84, step: 2, unit: GPa}
let:
  stress: {formula: modulus*wire/sheave, unit: MPa}
text: A rope made of wires of diameter {{ wire }} passes over a sheave of diameter {{ sheave }}. The effective modulus of
  elasticity of the rope is {{ modulus }}.
ask:
  stress:
    prompt: The bending stress in the wires
    unit: MPa
    decimals: 1
    slips:
    - {value: 2*stress, why: The extreme fibre is half a wire diameter from the neutral axis.}
    - {value: stress/2, why: The radius of curvature is half the sheave diameter.}
    - {value: stress*3/8, why: The effective modulus already allows for the twist of the wires.}
    - {value: stress*8/3, why: The effective modulus was converted to that of a straight wire.}
solution: |
  Each wire bends about its own axis to the radius of the sheave: $\sigma = E_r d_w/D = {{ modulus|num("MPa") }} \times {{ wire|num }}/{{ sheave|num }} = {{ stress }}$.
examples:
- source: The strain from the arc lengths of the outer and central fibres.
  givens: {wire: 1.0 mm, sheave: 800 mm, modulus: 76 GPa}
  answers: {stress: 95 MPa}
