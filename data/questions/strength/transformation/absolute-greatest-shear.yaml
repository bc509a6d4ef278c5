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
  centre: {formula: (stress_x + stress_y) / 2, unit: MPa}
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
      - {value: major / 2, why: That takes the minimum principal stress as zero; it is $\sigma_z$.}
      - {value: major - stress_z, why: That is the difference of the extreme principal stresses; the shear stress is half of it.}
      - {value: (stress_x - stress_z) / 2, why: 'That takes $\sigma_x$ as a principal stress, but the $x$ face also carries shear.'}
      - {value: major, why: That is the maximum principal stress.}
solution: |
  No shear acts on the $z$ face, so $\sigma_z$ is a principal stress. Mohr's circle for the $xy$ plane has its centre at
  $C = (\sigma_x + \sigma_y)/2 = ({{ stress_x|num }} + {{ stress_y|num }})/2 = {{ centre }}$, and the radius

  $$R = \sqrt{(\sigma_x - C)^2 + \tau_{xy}^2} = \sqrt{({{ stress_x|num }} - {{ centre|num }})^2 + {{ shear_xy|num }}^2} = {{ radius }}$$

  The other two principal stresses are $C + R = {{ major }}$ and $C - R = {{ minor }}$. The maximum shear stress is half the difference of the
  largest and the smallest of the three:

  $$\tau_{\max} = \frac{ {{ major|num }} - {{ stress_z|num }} }{2} = {{ shear }}$$
examples:
  - source: Half the range of the eigenvalues of the stress matrix.
    givens: {stress_x: 130 MPa, stress_y: 50 MPa, shear_xy: 25 MPa, stress_z: -50 MPa}
    answers: {shear: 93.585 MPa}
