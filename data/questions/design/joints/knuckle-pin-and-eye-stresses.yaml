title: Stresses in the pin and eye of a knuckle joint
exams: [diploma, ssc]
difficulty: easy
level: direct
givens:
  rod_diameter: {of: [20, 24, 28, 32, 36, 40, 44, 48, 52, 56, 60], unit: mm, exact: true}
  load: {from: 16, to: 220, step: 2, unit: kN}
solver: design.joints.knuckle_stresses
require: [22 MPa < pin_shear < 42 MPa]
text: >
  Two tie rods of diameter $d = {{ rod_diameter }}$ are connected by a knuckle joint and carry a tensile load of {{ load }}.
  The pin has the same diameter as the rods. Neglect its bending.
  [[eye_outer_diameter, eye_thickness, eye_tension, eye_shear, eye_crushing: The single eye has an outside diameter of $2d$ and a thickness of $1.25d$.]]
ask:
  eye_outer_diameter:
    prompt: The outside diameter of the eye
    unit: mm
    tolerance: exact
    options_between: [rod_diameter, 10 * rod_diameter]
    marks: 0.5
  eye_thickness: {prompt: The thickness of the single eye, unit: mm, tolerance: exact, marks: 0.5}
  pin_shear:
    prompt: The average shear stress in the pin
    unit: MPa
    decimals: 1
    marks: 1
    slips:
      - value: 2 * pin_shear
        why: That assumes single shear; the fork holds the pin on both sides of the eye, so it is in double shear.
      - value: load / rod_diameter^2
        why: That divides the load by $d^2$; the area in double shear is $2 \times \pi d^2/4$.
      - value: pin_shear / 4
        why: The area of the pin is $\pi d^2/4$, not $\pi d^2$.
      - value: pin_shear / 2
        why: Double shear was allowed for twice, by halving the load and also doubling the area.
  eye_tension:
    prompt: The tensile stress in the single eye, across the hole,
    unit: MPa
    decimals: 1
    marks: 1
    follows: load / ((eye_outer_diameter - rod_diameter) * eye_thickness)
  eye_shear:
    prompt: The shear stress in the single eye
    unit: MPa
    decimals: 1
    marks: 0.5
    follows: load / ((eye_outer_diameter - rod_diameter) * eye_thickness)
  eye_crushing:
    prompt: The crushing stress between the pin and the single eye
    unit: MPa
    decimals: 1
    marks: 0.5
    follows: load / (rod_diameter * eye_thickness)
parts:
  - {prompt: Calculate the shear stress in the pin., asks: [pin_shear]}
  - prompt: Determine the dimensions of the single eye, and the tensile, shear and crushing stresses in it.
    asks: [eye_outer_diameter, eye_thickness, eye_tension, eye_shear, eye_crushing]
solution: |
  The fork holds the pin on both sides of the eye, so the pin shears on two sections:

  $$\tau_p = \frac{P}{2 \times \pi d^2/4} = \frac{ {{ load|si }} }{2 \times \pi \times {{ rod_diameter|num }}^2/4} = {{ pin_shear }}$$
  --- eye_shear
  The eye has $D = 2d = {{ eye_outer_diameter }}$ and $t = 1.25d = {{ eye_thickness }}$.

  The eye tears across the hole on an area $(D - d)t$. Its two shear planes, each $(D - d)/2$ long, have the same area:

  $$\sigma_t = \tau_e = \frac{P}{(D - d)t} = \frac{ {{ load|si }} }{({{ eye_outer_diameter|num }} - {{ rod_diameter|num }}) \times {{ eye_thickness|num }} } = {{ eye_tension }}$$
  ---
  The eye is crushed on the projected area of the pin:

  $$\sigma_c = \frac{P}{dt} = \frac{ {{ load|si }} }{ {{ rod_diameter|num }} \times {{ eye_thickness|num }} } = {{ eye_crushing }}$$
examples:
  - source: A published solution of a diploma problem, reworked by a separate script, which corrects a slip in it.
    givens: {rod_diameter: 52 mm, load: 150 kN}
    answers: {eye_outer_diameter: 104 mm, eye_thickness: 65 mm, pin_shear: 35.315 MPa, eye_tension: 44.379 MPa,
      eye_shear: 44.379 MPa, eye_crushing: 44.379 MPa}
