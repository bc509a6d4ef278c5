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
      - {value: 'hypot((major - minor) / 2, (stress_x - stress_y) / 2)', why: 'The radius of Mohr''s circle is the hypotenuse, so the squares are subtracted.'}
      - {value: shear / 2, why: 'Stresses, unlike strains, are plotted without halving the shear.'}
      - {value: major - stress_y, why: That is a difference of normal stresses.}
solution: |
  The sum of the normal stresses is invariant, so
  $\sigma_2 = {{ stress_x|num }} + {{ stress_y|num }} - {{ major|num }} = {{ minor }}$. So is
  $\sigma_x\sigma_y - \tau_{xy}^2 = \sigma_1\sigma_2$, which gives

  $$\tau_{xy} = \sqrt{ {{ stress_x|num }} \times {{ stress_y|num }} - {{ major|num }} \times {{ minor|num }} } = {{ shear }}$$
examples:
  - source: Root finding on the largest eigenvalue of the stress matrix.
    givens: {stress_x: 130 MPa, stress_y: 40 MPa, excess: 25 MPa, major: 155 MPa}
    answers: {shear: 53.619 MPa}
