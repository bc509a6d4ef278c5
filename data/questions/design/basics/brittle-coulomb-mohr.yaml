title: Cast iron by the Coulomb-Mohr theory
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  normal: {from: 20, to: 50, step: 5, unit: MPa}
  shear: {from: 30, to: 60, step: 5, unit: MPa}
  tensile:
    of: [180, 200, 220, 250]
    unit: MPa
  compressive:
    of: [650, 700, 750, 820]
    unit: MPa
let:
  radius: {formula: 'hypot(normal / 2, shear)', unit: MPa}
  major: {formula: normal / 2 + radius, unit: MPa}
  minor: {formula: radius - normal / 2, unit: MPa}
  safety: 1 / (major / tensile + minor / compressive)
text: A point in a cast-iron part is in plane stress with $\sigma_x$ = {{ normal }} (tensile), $\sigma_y = 0$ and $\tau_{xy}$ = {{ shear
  }}. The ultimate strengths are {{ tensile }} in tension and {{ compressive }} in compression.
ask:
  safety:
    prompt: The factor of safety by the Coulomb-Mohr theory
    slips:
      - {value: tensile / major, why: That is the maximum principal stress theory.}
      - {value: tensile / (major + minor), why: That takes the two strengths as equal.}
      - {value: 1 / (major / tensile - minor / compressive), why: The compressive stress adds to the damage; it does not relieve it.}
      - {value: 1 / (major / compressive + minor / tensile), why: The two strengths are interchanged.}
      - {value: tensile / (2 * major), why: That sets the tensile principal stress against half the tensile strength.}
solution: |
  The radius of Mohr's circle is

  $$R = \sqrt{\left(\frac{ {{ normal }} }{2}\right)^2 + \left({{ shear }} \right)^2} = {{ radius }}$$
  ---
  The tensile principal stress is

  $$\sigma_1 = \frac{ {{ normal }} }{2} + {{ radius }}  = {{ major }}$$
  ---
  The other is compressive, and its magnitude is

  $$|\sigma_2| = {{ radius }}  - \frac{ {{ normal }} }{2} = {{ minor }}$$
  ---
  With unlike signs, $\sigma_1/S_{ut} + |\sigma_2|/S_{uc} = 1/n$:

  $$n = \frac{1}{\frac{ {{ major }} }{ {{ tensile }} } + \frac{ {{ minor }} }{ {{ compressive }} }} = {{ safety }}$$
examples:
  - source: Eigenvalues of the stress matrix, scaled by root-finding until they meet the failure line.
    givens: {normal: 35 MPa, shear: 55 MPa, tensile: 180 MPa, compressive: 750 MPa}
    answers: {safety: 2.1209}
