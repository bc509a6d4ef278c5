title: Design of a piston pin
exams: [diploma, rpsc]
difficulty: medium
level: multi-step
forms: [long]
marks: 8
givens:
  bore: {from: 60, to: 120, step: 5, unit: mm}
  peak_pressure: {from: 3, to: 5.5, step: 0.5, unit: MPa}
  allowable_bending: {of: [80, 90, 100, 120, 140], unit: MPa}
  allowable_shear: {of: [50, 60, 70, 80], unit: MPa}
  bearing_pressure: {of: [18, 20, 22, 25], unit: MPa}
solver: design.engine_parts.piston_pin
require:
  - 0.49 < allowable_shear / allowable_bending < 0.71
  - diameter < 0.42 * bore
  - abs(diameter_for_bearing - diameter_for_bending) > 0.3 mm
  # A diameter close to a whole millimetre would turn on how the candidate rounds.
  - 0.1 mm < diameter - max(diameter_for_bearing, diameter_for_bending) < 0.9 mm
text: >
  An engine of bore $D = {{ bore }}$ has a maximum gas pressure of {{ peak_pressure }}. Its solid piston pin is $0.9D$ long, and the small-end
  bush is $0.45D$ long. The permissible bearing pressure is {{ bearing_pressure }}, and the permissible stresses are {{ allowable_bending }} in
  bending and {{ allowable_shear }} in shear. Take the bending moment due to a gas force $F$ as $FD/8$.
ask:
  gas_force: {prompt: The peak gas force, unit: kN, decimals: 2, marks: 1}
  diameter_for_bearing:
    prompt: The diameter needed for bearing, before rounding,
    unit: mm
    decimals: 1
    marks: 1.5
    follows: gas_force / (0.45 * bore * bearing_pressure)
  bending_moment: {prompt: The maximum bending moment, unit: N·m, decimals: 1, marks: 1, follows: gas_force * bore / 8}
  diameter_for_bending:
    prompt: The diameter needed for bending, before rounding,
    unit: mm
    decimals: 1
    marks: 1.5
    follows: cbrt(32 * bending_moment / (pi * allowable_bending))
    slips:
      - value: diameter_for_bending * cbrt(2)
        why: The moment is $FD/8$, not the $FD/4$ of a point load on a span $D$.
      - value: diameter_for_bending / cbrt(2)
        why: The section modulus in bending is $\pi d^3/32$, not $\pi d^3/16$.
      - value: diameter_for_bending * cbrt(allowable_bending / allowable_shear)
        why: Bending is checked against the allowable bending stress, not the shear stress.
  diameter:
    prompt: The diameter to be used
    unit: mm
    tolerance: exact
    marks: 1
    follows: round_up(max(diameter_for_bearing, diameter_for_bending), 1 mm)
    slips:
      - value: round_up(min(diameter_for_bearing, diameter_for_bending), 1 mm)
        why: The pin must be safe in both bearing and bending, so the greater diameter governs.
  shear_stress:
    prompt: The mean shear stress in the pin (safe if below the permissible stress)
    unit: MPa
    decimals: 1
    marks: 1.5
    follows: 2 * gas_force / (pi * diameter^2)
    slips: [{value: 2 * shear_stress, why: 'The pin is held in two bosses, and so is in double shear.'}]
  pin_length: {prompt: The length of the pin, unit: mm, decimals: 1, marks: 0.5}
parts:
  - prompt: Design the pin, with its diameter in whole millimetres.
    asks: [gas_force, diameter_for_bearing, bending_moment, diameter_for_bending, diameter, pin_length]
  - {prompt: Check the pin in shear., asks: [shear_stress]}
solution: |
  The pin carries the maximum gas force on the piston:

  $$F = \frac{\pi}{4}D^2 p = \frac{\pi}{4} \times {{ bore|num }}^2 \times {{ peak_pressure|num }} = {{ gas_force|to('N') }} = {{ gas_force }}$$

  **Bearing.** The force acts on the projected area of the bush:

  $$d = \frac{F}{0.45Dp_b} = \frac{ {{ gas_force|si }} }{0.45 \times {{ bore|num }} \times {{ bearing_pressure|num }} } = {{ diameter_for_bearing }}$$

  **Bending.** $M = FD/8 = {{ gas_force|si }} \times {{ bore|si }}/8 = {{ bending_moment }}$, and the section modulus is $\pi d^3/32$. In N and mm,

  $$d = \sqrt[3]{\frac{32M}{\pi\sigma_b}} = \sqrt[3]{\frac{32 \times {{ bending_moment|num('N·mm') }} }{\pi \times {{ allowable_bending|num }} } } = {{ diameter_for_bending }}$$

  {% if diameter_for_bending > diameter_for_bearing %}Bending{% else %}Bearing{% endif %} governs, so take $d = {{ diameter }}$. The length of the pin is $0.9 \times {{ bore|num }} = {{ pin_length }}$.
  ---
  **Shear.** The pin is supported in two bosses, so it is in double shear, on an area $2 \times \pi d^2/4$:

  $$\tau = \frac{2F}{\pi d^2} = \frac{2 \times {{ gas_force|si }} }{\pi \times {{ diameter|num }}^2} = {{ shear_stress }}$$

  This is below the {{ allowable_shear }} allowed, so the pin is safe.
examples:
  - source: A published solution of a diploma problem, reworked by a separate script, which corrects a slip in it.
    givens: {bore: 70 mm, peak_pressure: 4.5 MPa, allowable_bending: 100 MPa, allowable_shear: 70 MPa, bearing_pressure: 25 MPa}
    answers: {gas_force: 17.318 kN, diameter_for_bearing: 21.991 mm, bending_moment: 151.53 N·m,
      diameter_for_bending: 24.898 mm, diameter: 25 mm, shear_stress: 17.64 MPa, pin_length: 63 mm}
  - source: With the force eliminated, bearing needs pi D p / (1.8 pb), and bending D times the cube root of p / sigma.
    givens: {bore: 100 mm, peak_pressure: 4 MPa, allowable_bending: 140 MPa, allowable_shear: 70 MPa, bearing_pressure: 20 MPa}
    answers: {diameter_for_bearing: 34.907 mm, diameter_for_bending: 30.571 mm, diameter: 35 mm}
