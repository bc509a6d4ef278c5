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
      - {value: tensile / major, why: 'That is by the maximum principal stress theory, which ignores the compressive principal stress.'}
      - {value: tensile / (major + minor), why: That divides the compressive stress by the tensile strength instead of the compressive strength.}
      - {value: 1 / (major / tensile - minor / compressive), why: 'The term $|\sigma_2|/S_{uc}$ was subtracted; it must be added to $\sigma_1/S_{ut}$.'}
      - {value: 1 / (major / compressive + minor / tensile), why: The strengths are interchanged; the tensile stress must be divided by the tensile strength.}
      - {value: tensile / (2 * major), why: That sets the tensile principal stress against half the tensile strength.}
solution: |
  The theory is applied to the principal stresses. With $\sigma_y = 0$, the radius of Mohr's circle is

  $$R = \sqrt{\left(\frac{\sigma_x}{2}\right)^2 + \tau_{xy}^2} = \sqrt{\left(\frac{ {{ normal|num }} }{2}\right)^2 + {{ shear|num }}^2} = {{ radius }}$$
  ---
  The tensile principal stress is

  $$\sigma_1 = \frac{\sigma_x}{2} + R = \frac{ {{ normal|num }} }{2} + {{ radius|num }} = {{ major }}$$
  ---
  The other principal stress is compressive, and its magnitude is

  $$|\sigma_2| = R - \frac{\sigma_x}{2} = {{ radius|num }} - \frac{ {{ normal|num }} }{2} = {{ minor }}$$
  ---
  For principal stresses of opposite sign, the Coulomb-Mohr line joins the ultimate strengths in tension ($S_{ut}$) and compression ($S_{uc}$). So the factor of safety $n$ is given by $1/n = \sigma_1/S_{ut} + |\sigma_2|/S_{uc}$:

  $$n = \frac{1}{ {{ major|num }}/{{ tensile|num }} + {{ minor|num }}/{{ compressive|num }} } = {{ safety }}$$
examples:
  - source: Eigenvalues of the stress matrix, scaled by root-finding until they meet the failure line.
    givens: {normal: 35 MPa, shear: 55 MPa, tensile: 180 MPa, compressive: 750 MPa}
    answers: {safety: 2.1209}
