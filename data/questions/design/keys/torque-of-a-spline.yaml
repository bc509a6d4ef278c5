title: Torque capacity of a straight-sided spline
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  splines: {from: 6, to: 10, step: 2, exact: true}
  major: {from: 48, to: 54, step: 2, unit: mm}
  minor: {from: 40, to: 44, step: 2, unit: mm}
  length: {from: 40, to: 70, step: 10, unit: mm}
  pressure: {from: 5, to: 7, step: 0.5, unit: MPa}
let:
  height: {formula: (major - minor)/2, unit: mm}
  radius: {formula: (major + minor)/4, unit: mm}
  torque: {formula: pressure*splines*length*(major^2 - minor^2)/8, unit: N·m}
text: A shaft has {{ splines }} straight-sided splines of major diameter {{ major }} and minor diameter {{ minor }}. The hub
  is {{ length }} long, and the pressure on the flanks is limited to {{ pressure }}.
ask:
  torque:
    prompt: The torque capacity of the joint
    unit: N·m
    decimals: 1
    slips:
    - {value: 2*torque, why: The height of a spline was taken as $D - d$ instead of $(D - d)/2$.}
    - {value: 4*torque, why: Diameters were used for both the height and the arm.}
    - {value: torque/splines, why: That is the torque carried by one spline; it must be multiplied by the number of splines.}
    - {value: torque/2, why: 'The whole height of a spline bears the load, not half as in a sunk key.'}
solution: |
  One flank of each spline carries the pressure. Its height and mean radius are

  $$h = \frac{D - d}{2} = \frac{ {{ major|num }} - {{ minor|num }} }{2} = {{ height }}, \qquad r_m = \frac{D + d}{4} = \frac{ {{ major|num }} + {{ minor|num }} }{4} = {{ radius }}$$
  ---
  Each of the $n$ splines carries a force $phl$ at this radius, where $p$ is the pressure and $l$ the length of the hub:

  $$T = nphl\,r_m = {{ splines }} \times {{ pressure|num }} \times {{ height|num }} \times {{ length|num }} \times {{ radius|num }}\ \text{N·mm} = {{ torque }}$$
examples:
- source: Numerical integration of the moment over the flanks.
  givens: {splines: 6, major: 48 mm, minor: 40 mm, length: 40 mm, pressure: 5 MPa}
  answers: {torque: 105.6 N·m}
