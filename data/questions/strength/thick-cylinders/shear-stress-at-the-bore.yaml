title: Maximum shear stress in a thick cylinder
exams: [gate, ese]
difficulty: medium
level: multi-step
family: lame
givens:
  bore: {from: 80, to: 200, step: 20, unit: mm}
  wall: {from: 25, to: 60, step: 5, unit: mm}
  outside: {formula: bore + 2 * wall, unit: mm}
  pressure: {from: 30, to: 80, step: 10, unit: MPa}
let:
  hoop: {formula: pressure * (outside^2 + bore^2) / (outside^2 - bore^2), unit: MPa}
  shear: (hoop + pressure) / 2
text: >
  A closed cylinder with inner and outer diameters of {{ bore }} and {{ outside }} carries an internal pressure of {{ pressure }}.
ask:
  shear:
    prompt: The maximum shear stress far from its ends
    unit: MPa
    decimals: 1
    slips:
      - {value: hoop / 2, why: That takes the radial stress at the bore as zero; it is $-p$.}
      - {value: (hoop - pressure) / 2, why: 'That takes the radial stress as $+p$; it is compressive, so the magnitudes add.'}
      - {value: hoop + pressure, why: That is the difference of the extreme principal stresses; the shear stress is half of it.}
      - {value: hoop, why: That is the hoop stress.}
solution: |
  The stresses are highest at the bore. There Lamé's equations give, for the diameters $d$ and $D$,

  $$\sigma_h = p\,\frac{D^2 + d^2}{D^2 - d^2} = {{ pressure|num }} \times \frac{ {{ outside|num }}^2 + {{ bore|num }}^2}{ {{ outside|num }}^2 - {{ bore|num }}^2} = {{ hoop }}$$

  The radial stress is $\sigma_r = -p$, and the axial stress lies between the two. So

  $$\tau_{\max} = \frac{\sigma_h - \sigma_r}{2} = \frac{ {{ hoop|num }} + {{ pressure|num }} }{2} = {{ shear }}$$
examples:
  - source: Numerical integration through the wall.
    givens: {bore: 180 mm, wall: 55 mm, outside: 290 mm, pressure: 50 MPa}
    answers: {shear: 81.335 MPa}
