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
    - {value: 2*stress, why: 'This takes $y = d_w$, but the extreme fibre is at $d_w/2$ from the neutral axis.'}
    - {value: stress/2, why: 'This takes $R = D$, but the radius of curvature is $D/2$.'}
    - {value: stress*3/8, why: 'This applies the factor 3/8 again; the effective modulus already allows for the twist of the wires.'}
    - {value: stress*8/3, why: 'This multiplies by 8/3 to get the modulus of a straight wire; the effective modulus is to be used as given.'}
solution: |
  Each wire, of diameter $d_w$, bends about its own axis to the radius $R = D/2$ of the sheave. From the bending equation $\sigma = E_r y/R$, with $y = d_w/2$,

  $$\sigma = \frac{E_r d_w}{D} = \frac{ {{ modulus|num("MPa") }} \times {{ wire|num }} }{ {{ sheave|num }} } = {{ stress }}$$
examples:
- source: The strain from the arc lengths of the outer and central fibres.
  givens: {wire: 1.0 mm, sheave: 800 mm, modulus: 76 GPa}
  answers: {stress: 95 MPa}
