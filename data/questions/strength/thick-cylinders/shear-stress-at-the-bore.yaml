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
  A closed cylinder with diameters of {{ bore }} and {{ outside }} carries an internal pressure of {{ pressure }}.
ask:
  shear:
    prompt: The maximum shear stress far from its ends
    unit: MPa
    decimals: 1
    slips:
      - {value: hoop / 2, why: 'The radial stress at the bore is $-p$, not zero.'}
      - {value: (hoop - pressure) / 2, why: 'The radial stress is compressive, so the magnitudes add.'}
      - {value: hoop + pressure, why: The shear stress is half the difference of the principal stresses.}
      - {value: hoop, why: That is the hoop stress.}
solution: |
  At the bore, Lamé's equation gives the hoop stress $p(D^2 + d^2)/(D^2 - d^2) = {{ hoop }}$. The radial stress is
  $-p$, and the axial stress lies between the two:

  $$\tau_{\max} = \frac{ {{ hoop|num }} + {{ pressure|num }} }{2} = {{ shear }}$$
examples:
  - source: Numerical integration through the wall.
    givens: {bore: 180 mm, wall: 55 mm, outside: 290 mm, pressure: 50 MPa}
    answers: {shear: 81.335 MPa}
