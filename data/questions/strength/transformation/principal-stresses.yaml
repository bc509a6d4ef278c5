title: Principal stresses and greatest shear in plane stress
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
family: mohr-circle
givens:
  stress_x: {from: 60, to: 160, step: 10, unit: MPa}
  stress_y: {of: [-60, -50, -40, -30, -20, 30, 40, 50, 60, 70], unit: MPa}
  shear_xy: {from: 20, to: 60, step: 5, unit: MPa}
solver: strength.transformation.principal_stresses
require:
  - abs(minor_stress) >= 12 MPa
  - stress_x - stress_y >= 30 MPa
  - major_stress > 1.12 * stress_x
  # Giving the radius, or reversing the sign of the second stress, must not earn the marks.
  - centre > 0 MPa
  - abs(((stress_x - stress_y) / 2 + hypot(centre, shear_xy)) / major_stress - 1) > 0.025
text: >
  A point in a loaded plate is in plane stress, with $\sigma_x = {{ stress_x }}$,
  $\sigma_y = {{ stress_y }}$ and $\tau_{xy} = {{ shear_xy }}$ acting as shown. Tension is positive.
figure: strength.transformation.stress_element
ask:
  major_stress:
    prompt: The maximum in-plane principal stress
    unit: MPa
    decimals: 1
    options_between: [stress_x - 0.1 MPa, 10 * major_stress]
    marks: 3
    slips:
      - {value: radius, why: That is the radius of Mohr's circle; its centre must be added.}
      - {value: 'centre + hypot(stress_x - stress_y, shear_xy)', why: 'That uses the whole of $\sigma_x - \sigma_y$ in the radius; only half of it should be used.'}
      - {value: stress_x, why: 'The $x$ face carries shear, so it is not a principal plane.'}
      - {with: {stress_y: -stress_y}, why: 'The sign of $\sigma_y$ was reversed.'}
      - {value: stress_x + shear_xy, why: Normal and shear stresses do not simply add.}
  minor_stress:
    prompt: The minimum in-plane principal stress
    unit: MPa
    decimals: 1
    options_between: [-10 * major_stress, stress_y]
    follows: stress_x + stress_y - major_stress
  major_direction:
    prompt: The acute angle between the $x$ axis and the direction of the maximum principal stress
    unit: degree
    decimals: 1
  max_shear:
    prompt: The absolute maximum shear stress, over all planes through the point,
    unit: MPa
    decimals: 1
    follows: (major_stress - min(minor_stress, 0 MPa)) / 2
parts:
  - prompt: Determine the in-plane principal stresses, and the acute angle between the $x$ axis and the direction of the maximum principal stress.
    asks: [major_stress, minor_stress, major_direction]
  - prompt: Sketch Mohr's circle, and find the absolute maximum shear stress at the point.
    asks: [max_shear]
    points:
      - sketch: true
        of:
          - The circle, with its centre, the points for the two faces and the principal stresses marked.
solution: |
  The in-plane stresses are represented by Mohr's circle[[long: , drawn with a shear stress that would turn the element clockwise plotted upwards]].
  Its centre and radius are

  $$C = \frac{\sigma_x + \sigma_y}{2} = \frac{ {{ stress_x|num }} + {{ stress_y|num }} }{2} = {{ centre }}$$

  $$R = \sqrt{\left(\frac{\sigma_x - \sigma_y}{2}\right)^2 + \tau_{xy}^2} = \sqrt{\left(\frac{ {{ stress_x|num }} - {{ stress_y|num }} }{2}\right)^2 + {{ shear_xy|num }}^2} = {{ radius }}$$
  ---
  The principal stresses lie where the circle cuts the normal stress axis. The maximum is
  $\sigma_1 = C + R = {{ centre|num }} + {{ radius|num }} = {{ major_stress }}$.
  ---
  The minimum is $\sigma_2 = C - R = {{ centre|num }} - {{ radius|num }} = {{ minor_stress }}$.
  ---
  An angle in the plate is half of that on the circle:

  $$\theta_1 = \frac12\tan^{-1}\frac{2\tau_{xy} }{\sigma_x - \sigma_y} = \frac12\tan^{-1}\frac{2 \times {{ shear_xy|num }} }{ {{ stress_x|num }} - {{ stress_y|num }} } = {{ major_direction }}$$
  ---
  {% if minor_stress > 0 %}Both in-plane principal stresses are tensile, so the minimum principal stress is the zero stress normal to the plate. The radius $R$ gives only the maximum in-plane shear stress. The absolute maximum
  shear stress is $(\sigma_1 - 0)/2 = {{ major_stress|num }}/2 = {{ max_shear }}$.{% else %}The in-plane principal stresses differ in sign, so the third principal stress, zero, lies between them, and
  $\tau_{\max} = R = {{ max_shear }}$.{% endif %}
solution_figure: [{use: strength.transformation.mohr_circle, for: [long]}]
examples:
  - source: The eigenvalues and eigenvectors of the stress tensor, with numpy; both stresses are tensile.
    givens: {stress_x: 120 MPa, stress_y: 60 MPa, shear_xy: 20 MPa}
    answers: {major_stress: 126.06 MPa, minor_stress: 53.944 MPa, major_direction: 16.845 degree, max_shear: 63.028 MPa}
  - source: The same method; the stresses differ in sign.
    givens: {stress_x: -40 MPa, stress_y: 60 MPa, shear_xy: 30 MPa}
    answers: {major_stress: 68.310 MPa, minor_stress: -48.310 MPa, major_direction: 74.518 degree, max_shear: 58.310 MPa}
