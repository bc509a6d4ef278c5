title: Choosing the Mohr circle of a drawn element
exams: [gate, ese]
difficulty: easy
level: direct
family: mohr-circle
givens:
  scale: {of: [5, 10], unit: MPa}
  state:
    rows:
      - {x: 10, y: 2, xy: 3}
      - {x: 8, y: 2, xy: 4}
      - {x: 9, y: 1, xy: 3}
      - {x: 10, y: 4, xy: 4}
      - {x: 7, y: -1, xy: 3}
      - {x: 4, y: -2, xy: 4}
  stress_x: {formula: x * scale, unit: MPa}
  stress_y: {formula: y * scale, unit: MPa}
  shear_xy: {formula: xy * scale, unit: MPa}
solver: strength.transformation.principal_stresses
text: An element is in plane stress, as shown.
figure: strength.transformation.stress_element
pools:
  - prompt: Which one of the following is its Mohr's circle? Stresses are in MPa, and tension is positive.
    figure: strength.transformation.circle_option
    right: [{}]
    wrong:
      - {with: {centre: -centre}, why: Tension and compression are interchanged.}
      - {with: {radius: (stress_x - stress_y) / 2}, why: 'The shear stress is left out, though the faces shown are not principal planes.'}
      - {with: {radius: shear_xy}, why: 'The radius is the maximum shear stress, which exceeds the shear on these faces.'}
      - {with: {centre: 0 MPa}, why: The centre is at the origin only when the normal stresses sum to zero.}
      - {with: {centre: 2 * centre}, why: 'The centre is at the mean of the normal stresses, not at their sum.'}
solution: |
  The centre is at the mean normal stress, and the circle passes through the point $(\sigma_x, \tau_{xy})$:

  $$C = \frac{ {{ stress_x|num }} + {{ stress_y|num }} }{2} = {{ centre }}, \qquad R = \sqrt{({{ stress_x|num }} - {{ centre|num }})^2 + {{ shear_xy|num }}^2} = {{ radius }}$$

  So it cuts the $\sigma$ axis at {{ minor_stress }} and {{ major_stress }}.
