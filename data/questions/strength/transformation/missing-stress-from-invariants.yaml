title: Shear stress from one known principal stress
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: mohr-circle
givens:
  stress_x: {from: 60, to: 140, step: 10, unit: MPa}
  stress_y: {from: 10, to: 50, step: 10, unit: MPa}
  excess: {from: 10, to: 50, step: 5, unit: MPa}
  major: {formula: stress_x + excess, unit: MPa}
let:
  minor: {formula: stress_x + stress_y - major, unit: MPa}
  shear: sqrt(stress_x * stress_y - major * minor)
text: >
  At a point in plane stress, $\sigma_x = {{ stress_x }}$ and $\sigma_y = {{ stress_y }}$, both tensile. The maximum
  principal stress is {{ major }}.
ask:
  shear:
    prompt: The magnitude of $\tau_{xy}$
    unit: MPa
    decimals: 1
    slips:
      - {value: (major - minor) / 2, why: That is the maximum in-plane shear stress.}
      - {value: major - stress_x, why: The principal stress is not the sum of a normal and a shear stress.}
      - {value: 'hypot((major - minor) / 2, (stress_x - stress_y) / 2)', why: 'That adds $R^2$ and $(\sigma_x - \sigma_y)^2/4$; the radius $R$ of Mohr''s circle is the hypotenuse, so they are subtracted.'}
      - {value: shear / 2, why: 'That halves the shear, as is done for strains; Mohr''s circle of stress uses the full shear stress.'}
      - {value: major - stress_y, why: That is $\sigma_1 - \sigma_y$; the shear stress is the geometric mean of this and $\sigma_1 - \sigma_x$.}
solution: |
  The sum of the normal stresses is invariant, so
  $\sigma_2 = \sigma_x + \sigma_y - \sigma_1 = {{ stress_x|num }} + {{ stress_y|num }} - {{ major|num }} = {{ minor }}$. The second invariant is
  $\sigma_x\sigma_y - \tau_{xy}^2 = \sigma_1\sigma_2$, which gives

  $$\tau_{xy} = \sqrt{\sigma_x\sigma_y - \sigma_1\sigma_2} = \sqrt{ {{ stress_x|num }} \times {{ stress_y|num }} - {{ major|num }} \times {{ minor|num }} } = {{ shear }}$$
examples:
  - source: Root finding on the largest eigenvalue of the stress matrix.
    givens: {stress_x: 130 MPa, stress_y: 40 MPa, excess: 25 MPa, major: 155 MPa}
    answers: {shear: 53.619 MPa}
