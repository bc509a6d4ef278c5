title: Shear stress in the sleeve of a muff coupling
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  power: {from: 15, to: 45, step: 5, unit: kW}
  speed: {from: 200, to: 400, step: 50, unit: rpm}
  shaft: {from: 45, to: 60, step: 5, unit: mm}
  sleeve: {from: 85, to: 105, step: 5, unit: mm}
let:
  torque: {formula: power/speed, unit: N·m}
  stress: {formula: 16*torque*sleeve/(pi*(sleeve^4 - shaft^4)), unit: MPa}
text: A muff coupling of outside diameter {{ sleeve }} joins two shafts of diameter {{ shaft }} and transmits {{ power }}
  at {{ speed }}. Neglect the keyway.
ask:
  stress:
    prompt: The maximum shear stress in the sleeve
    unit: MPa
    decimals: 2
    slips:
    - {value: stress*shaft/sleeve, why: That is the stress at the bore; the maximum is at the outer surface.}
    - {value: 2*stress, why: 'The section modulus in bending was used; the polar modulus, which applies in torsion, is twice as large.'}
    - {value: 16*torque/(pi*shaft^3), why: 'That is the stress in the solid shaft, not in the sleeve.'}
    - {value: stress/2, why: 'The polar moment of area was taken as $\pi(D^4 - d^4)/16$ instead of $\pi(D^4 - d^4)/32$.'}
    - {value: 16*torque/(pi*(sleeve - shaft)^3), why: 'The fourth powers must be subtracted, not the diameters.'}
solution: |
  The torque transmitted is

  $$T = \frac{60P}{2\pi N} = \frac{60 \times {{ power|si }} }{2\pi \times {{ speed|num }} } = {{ torque }}$$
  ---
  The sleeve carries this torque as a hollow shaft of diameters $D$ and $d$, and the shear stress is maximum at its outer surface. In N and mm,

  $$\tau = \frac{16TD}{\pi(D^4 - d^4)} = \frac{16 \times {{ torque|num('N·mm') }} \times {{ sleeve|num }} }{\pi({{ sleeve|num }}^4 - {{ shaft|num }}^4)} = {{ stress }}$$
examples:
- source: Numerical integration of the stress over the annulus.
  givens: {power: 15 kW, speed: 200 rpm, shaft: 45 mm, sleeve: 85 mm}
  answers: {stress: 6.4458 MPa}
