title: Angle of a tapered bore from two balls
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  large_diameter: {of: [30, 32, 35, 36, 40], unit: mm}
  small_diameter: {of: [16, 18, 20, 22, 25], unit: mm}
  large_depth: {from: 4, to: 8, step: 0.5, unit: mm}
  small_depth: {from: 40, to: 62, step: 0.5, unit: mm}
solver: manufacturing.metrology.taper_by_two_balls
require: [15° < included_angle < 34°, centre_distance > large_radius + small_radius + 3 mm]
text: >
  Two precision balls, A of diameter {{ large_diameter }} and B of diameter {{ small_diameter }}, are seated in turn in the conical
  bore of a ring gauge. A depth micrometer shows the top of A to be {{ large_depth }}, and the top of B {{ small_depth }}, below the
  upper face of the gauge.
figure: manufacturing.metrology.two_balls
ask:
  centre_distance: {prompt: The distance between the centres of the seated balls, unit: mm, decimals: 1, marks: 2}
  included_angle:
    prompt: The included angle of the bore
    unit: degree
    decimals: 2
    tolerance: 0.1
    marks: 3
    follows: 2 * asin((large_diameter - small_diameter) / 2 / centre_distance)
    slips:
      - {value: half_angle, why: That is the angle between the wall and the axis; the included angle is twice it.}
      - {value: 2 * asin((large_radius - small_radius) / (small_depth - large_depth)), why: 'The depths are those of the tops of the balls, not of their centres.'}
      - {value: 2 * asin((large_diameter - small_diameter) / centre_distance), why: 'The side of the triangle is the difference of the radii, not of the diameters.'}
      - {value: 2 * asin((large_radius - small_radius) / (centre_distance - large_radius + small_radius)), why: 'A centre lies one radius below the top of its ball, not one diameter.'}
      - {value: 2 * atan((large_radius - small_radius) / centre_distance), why: 'The line of centres is the hypotenuse, so the ratio is a sine, not a tangent.'}
parts:
  - Determine the distance between the centres of the seated balls, and hence the included angle of the bore.
solution: |
  Each centre lies one radius below the top of its ball, so the distance between the centres is

  $$c = ({{ small_depth|num }} + {{ small_radius|num }}) - ({{ large_depth|num }} + {{ large_radius|num }}) = {{ centre_distance }}$$
  ---
  The radii to the points of contact are normal to the wall. So $c$ is the hypotenuse of a right triangle in which the difference of the radii, $R - r$, is opposite the half angle:

  $$\sin\frac{\theta}{2} = \frac{R - r}{c} = \frac{ {{ large_radius|num }} - {{ small_radius|num }} }{ {{ centre_distance|num }} }, \qquad \theta = 2 \times {{ half_angle }} = {{ included_angle }}$$
examples:
  - source: Root-finding with scipy on the heights of the two tops above the apex of the cone. The centres from their heights above the apex.
    givens: {large_diameter: 30 mm, small_diameter: 20 mm, large_depth: 5 mm, small_depth: 42 mm}
    answers: {centre_distance: 32.000 mm, included_angle: 17.979 degree}
