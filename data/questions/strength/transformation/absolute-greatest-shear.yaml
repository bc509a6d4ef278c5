title: Absolute maximum shear stress with a third normal stress
exams: [gate, ese]
difficulty: medium
level: multi-step
family: mohr-circle
givens:
  stress_x: {from: 70, to: 140, step: 10, unit: MPa}
  stress_y: {from: 20, to: 60, step: 10, unit: MPa}
  shear_xy: {from: 15, to: 40, step: 5, unit: MPa}
  stress_z: {from: -60, to: -20, step: 10, unit: MPa}
let:
  radius: {formula: 'hypot((stress_x - stress_y) / 2, shear_xy)', unit: MPa}
  major: {formula: (stress_x + stress_y) / 2 + radius, unit: MPa}
  minor: {formula: major - 2 * radius, unit: MPa}
  shear: (major - stress_z) / 2
require: [minor > 1 MPa]
text: >
  At a point, $\sigma_x = {{ stress_x }}$, $\sigma_y = {{ stress_y }}$, $\sigma_z = {{ stress_z }}$,
  $\tau_{xy} = {{ shear_xy }}$ and $\tau_{yz} = \tau_{zx} = 0$.
ask:
  shear:
    prompt: The maximum shear stress at the point
    unit: MPa
    decimals: 1
    slips:
      - {value: radius, why: That is the maximum in the $xy$ plane only.}
      - {value: major / 2, why: 'The least principal stress is $\sigma_z$, not zero.'}
      - {value: major - stress_z, why: The shear stress is half the difference of the principal stresses.}
      - {value: (stress_x - stress_z) / 2, why: The stress $\sigma_x$ is not principal.}
      - {value: major, why: That is the maximum principal stress.}
solution: |
  No shear acts on the $z$ face, so $\sigma_z$ is principal. Mohr's circle for the $xy$ plane has the
  radius {{ radius }} about the mean of $\sigma_x$ and $\sigma_y$, which gives {{ major }} and {{ minor }}. The
  extreme values govern:

  $$\tau_{\max} = \frac{ {{ major|num }} - {{ stress_z|num }} }{2} = {{ shear }}$$
examples:
  - source: Half the range of the eigenvalues of the stress matrix.
    givens: {stress_x: 130 MPa, stress_y: 50 MPa, shear_xy: 25 MPa, stress_z: -50 MPa}
    answers: {shear: 93.585 MPa}
