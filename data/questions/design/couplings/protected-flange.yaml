title: Design of a protected flange coupling
exams: [diploma, rpsc]
difficulty: medium
level: multi-step
forms: [long]
marks: 8
givens:
  power: {of: [11, 15, 18.5, 22, 30, 37, 45], unit: kW}
  speed: {of: [360, 480, 600, 720, 750, 900, 960], unit: rpm}
  service_factor: {of: [1.2, 1.25, 1.35, 1.5]}
  steel_shear: {of: [40, 45, 50], unit: MPa}
  steel_crushing: {of: [80, 90, 100], unit: MPa}
  cast_iron_shear: {of: [8, 10, 12, 14], unit: MPa}
  shaft_step: {of: [5], unit: mm, exact: true}
  key_side: {formula: 0.3 * cbrt(16 * service_factor * power / (pi * speed * steel_shear)), step: 2, unit: mm, exact: true}
  bolts: {formula: 3 if key_side < 11 mm else 4, exact: true}
  bolt_sizes: {of: [[6, 8, 10, 12, 16, 20, 24]], unit: mm, exact: true}
solver: design.couplings.protected_flange
let:
  hub_ratio: hub_shear / cast_iron_shear
  flange_ratio: flange_shear / cast_iron_shear
  key_shear_ratio: key_shear / steel_shear
  key_crushing_ratio: key_crushing / steel_crushing
  safe: worst_utilisation < 1
require:
  - shaft_diameter >= 30 mm and key_side >= shaft_diameter / 4
  - worst_utilisation < 0.96
  # A size close to a step would turn on how the candidate rounds.
  - 0.2 mm < shaft_diameter - min_shaft_diameter < 4.8 mm
  - min(abs(bolt_sizes - min_bolt_diameter)) > 0.1 mm
text: |
  A protected cast-iron flange coupling is to transmit {{ power }} at {{ speed }}, with a service factor of {{ service_factor }}.
  The permissible stresses are {{ steel_shear }} in shear and {{ steel_crushing }} in crushing for the shafts, keys and bolts, and
  {{ cast_iron_shear }} in shear for the cast iron. Use {{ key_side }} square keys as long as the hubs, and {{ bolts }} fitted bolts. The bolt sizes available are {{ bolt_sizes|num }} mm.

  For a shaft of diameter $d$, take: hub diameter $2d$, hub length $1.5d$, flange diameter $4d$, flange thickness $0.5d$, bolt circle diameter $3d$
  and rim thickness $0.25d$.
  Round the shaft and the rim up to multiples of {{ shaft_step }}, and neglect the effect of keyways.
ask:
  design_torque: {prompt: The design torque, unit: N·m, decimals: 0, marks: 0.5}
  min_shaft_diameter:
    prompt: The shaft diameter needed, before rounding,
    unit: mm
    decimals: 1
    marks: 1
    follows: cbrt(16 * design_torque / (pi * steel_shear))
    slips:
      - value: min_shaft_diameter / cbrt(service_factor)
        why: The rated torque must be multiplied by the service factor.
      - value: min_shaft_diameter * cbrt(steel_shear / cast_iron_shear)
        why: The shaft is of steel; the cast-iron stress is for the hub and the flange.
      - value: min_shaft_diameter * cbrt(2)
        why: The modulus in torsion is $\pi d^3/16$, not $\pi d^3/32$.
  shaft_diameter:
    prompt: The shaft diameter to be used
    unit: mm
    tolerance: exact
    marks: 0.5
    follows: round_up(min_shaft_diameter, shaft_step)
  hub_diameter: {prompt: The diameter of the hub, unit: mm, tolerance: exact, marks: 0.25, follows: 2 * shaft_diameter}
  hub_length: {prompt: The length of the hub, unit: mm, decimals: 1, tolerance: exact, marks: 0.25, follows: 1.5 * shaft_diameter}
  flange_thickness: {prompt: The thickness of the flange, unit: mm, decimals: 1, tolerance: exact, marks: 0.25, follows: 0.5 * shaft_diameter}
  outer_diameter: {prompt: The outside diameter of the flange, unit: mm, tolerance: exact, marks: 0.25, follows: 4 * shaft_diameter}
  rim_thickness: {prompt: The thickness of the rim, unit: mm, tolerance: exact, marks: 0.25, follows: 'round_up(shaft_diameter / 4, shaft_step)'}
  bolt_circle: {prompt: The diameter of the bolt circle, unit: mm, tolerance: exact, marks: 0.25, follows: 3 * shaft_diameter}
  hub_shear:
    prompt: The shear stress in the hub, taken as a hollow shaft,
    unit: MPa
    decimals: 2
    marks: 0.5
    follows: 16 * design_torque * hub_diameter / (pi * (hub_diameter^4 - shaft_diameter^4))
  flange_shear:
    prompt: The shear stress in the flange where it joins the hub
    unit: MPa
    decimals: 2
    marks: 0.5
    follows: 2 * design_torque / (pi * hub_diameter^2 * flange_thickness)
  key_shear:
    prompt: The shear stress in the key
    unit: MPa
    decimals: 1
    marks: 0.5
    follows: 2 * design_torque / (shaft_diameter * key_side * hub_length)
  key_crushing:
    prompt: The crushing stress on the key
    unit: MPa
    decimals: 1
    marks: 0.5
    follows: 4 * design_torque / (shaft_diameter * key_side * hub_length)
    slips: [{value: key_shear, why: Only half the depth of the key bears on the hub.}]
  min_bolt_diameter:
    prompt: The bolt diameter needed, before rounding,
    unit: mm
    decimals: 2
    marks: 1
    follows: sqrt(8 * design_torque / (pi * bolts * bolt_circle * steel_shear))
    slips: [{value: min_bolt_diameter / sqrt(2), why: 'The torque arm is the radius of the bolt circle, not its diameter.'}]
  bolt_diameter:
    prompt: The size of bolt to be used
    unit: mm
    tolerance: exact
    marks: 0.5
    follows: round_up(min_bolt_diameter, bolt_sizes)
  bolt_crushing:
    prompt: The crushing stress on a bolt
    unit: MPa
    decimals: 2
    marks: 0.5
    follows: 2 * design_torque / (bolts * bolt_circle * bolt_diameter * flange_thickness)
  worst_utilisation:
    prompt: The highest ratio of induced to permissible stress in the hub, flange and key
    decimals: 3
    marks: 0.25
    follows: max(max(hub_shear, flange_shear) / cast_iron_shear, key_shear / steel_shear, max(key_crushing, bolt_crushing) / steel_crushing)
  safe:
    prompt: The design of the coupling
    choices: {true: safe, false: unsafe}
    marks: 0.25
    follows: worst_utilisation < 1
parts:
  - prompt: Design the shaft, hub and flange, and calculate the shear stresses in the hub and the flange.
    asks: [design_torque, min_shaft_diameter, shaft_diameter, hub_diameter, hub_length, flange_thickness, outer_diameter, rim_thickness, bolt_circle, hub_shear, flange_shear]
  - prompt: >-
      Check the key, select the bolts and check them in crushing. Is the design safe? Justify your answer by the ratios of
      induced to permissible stress in the hub, flange and key.
    asks: [key_shear, key_crushing, min_bolt_diameter, bolt_diameter, bolt_crushing, worst_utilisation, safe]
solution: |
  **Shaft.** It is sized in torsion, for the rated torque times the service factor:

  $$T = K_s\frac{60P}{2\pi N} = {{ service_factor }} \times \frac{60 \times {{ power|si }} }{2\pi \times {{ speed|num }} } = {{ design_torque }}$$

  $$d = \sqrt[3]{\frac{16T}{\pi\tau}} = \sqrt[3]{\frac{16 \times {{ design_torque|num('N·mm') }} }{\pi \times {{ steel_shear|num }} } } = {{ min_shaft_diameter|num }} \to {{ shaft_diameter }}$$

  **Proportions.** The hub has $D = 2d = {{ hub_diameter }}$ and $L = 1.5d = {{ hub_length }}$. The flange has
  $t_f = 0.5d = {{ flange_thickness }}$ and an outside diameter $4d = {{ outer_diameter }}$. The rim thickness, $0.25d$ rounded up, is {{ rim_thickness }}.
  The bolt circle is $D_1 = 3d = {{ bolt_circle }}$.

  **Hub and flange.** The hub is in torsion as a hollow shaft. The flange shears where it joins the hub, on an area $\pi Dt_f$ at a radius $D/2$:

  $$\tau_h = \frac{16TD}{\pi(D^4 - d^4)} = \frac{16 \times {{ design_torque|num('N·mm') }} \times {{ hub_diameter|num }} }{\pi({{ hub_diameter|num }}^4 - {{ shaft_diameter|num }}^4)} = {{ hub_shear }}$$

  $$\tau_f = \frac{2T}{\pi D^2 t_f} = \frac{2 \times {{ design_torque|num('N·mm') }} }{\pi \times {{ hub_diameter|num }}^2 \times {{ flange_thickness|num }} } = {{ flange_shear }}$$
  ---
  **Key.** The force $2T/d$ shears it on the area $wL$, where $w$ is its side, and crushes it on half that area:

  $$\tau_k = \frac{2T}{dwL} = \frac{2 \times {{ design_torque|num('N·mm') }} }{ {{ shaft_diameter|num }} \times {{ key_side|num }} \times {{ hub_length|num }} } = {{ key_shear }}, \qquad \sigma_k = 2\tau_k = {{ key_crushing }}$$

  **Bolts.** They share the torque equally:

  $$F = \frac{2T}{nD_1} = \frac{2 \times {{ design_torque|num('N·mm') }} }{ {{ bolts }} \times {{ bolt_circle|num }} } = {{ bolt_load }}$$

  A fitted bolt shears on its nominal diameter, and is crushed against the flange:

  $$d_b = \sqrt{\frac{4F}{\pi\tau}} = \sqrt{\frac{4 \times {{ bolt_load|num }} }{\pi \times {{ steel_shear|num }} } } = {{ min_bolt_diameter|num }} \to {{ bolt_diameter }}$$

  $$\sigma_b = \frac{F}{d_b t_f} = \frac{ {{ bolt_load|num }} }{ {{ bolt_diameter|num }} \times {{ flange_thickness|num }} } = {{ bolt_crushing }}$$

  This is below the permissible {{ steel_crushing }}.

  **Safety.** The shaft and the bolts were sized for shear and rounded up. For the other parts:

  | Stress | Induced | Permissible | Ratio |
  |---|---|---|---|
  | Shear in the hub | {{ hub_shear }} | {{ cast_iron_shear }} | {{ hub_ratio }} |
  | Shear in the flange | {{ flange_shear }} | {{ cast_iron_shear }} | {{ flange_ratio }} |
  | Shear in the key | {{ key_shear }} | {{ steel_shear }} | {{ key_shear_ratio }} |
  | Crushing of the key | {{ key_crushing }} | {{ steel_crushing }} | {{ key_crushing_ratio }} |

  The highest ratio, {{ worst_utilisation }}, {% if safe %}is below 1, so the design is safe{% else %}exceeds 1, so the design is unsafe{% endif %}.
examples:
  - source: A published solution of a diploma problem, reworked by a separate script, which corrects a slip in it.
    givens: {power: 15 kW, speed: 900 rpm, service_factor: 1.35, steel_shear: 40 MPa, steel_crushing: 80 MPa,
      cast_iron_shear: 8 MPa, shaft_step: 5 mm, key_side: 12 mm, bolts: 3,
      bolt_sizes: [6 mm, 8 mm, 10 mm, 12 mm, 16 mm, 20 mm, 24 mm]}
    answers: {design_torque: 214.86 N·m, min_shaft_diameter: 30.132 mm, shaft_diameter: 35 mm, hub_diameter: 70 mm,
      hub_length: 52.5 mm, hub_shear: 3.403 MPa, key_shear: 19.488 MPa, key_crushing: 38.977 MPa,
      flange_thickness: 17.5 mm, flange_shear: 1.5951 MPa, bolt_circle: 105 mm, min_bolt_diameter: 6.5896 mm,
      bolt_diameter: 8 mm, bolt_crushing: 9.7442 MPa, outer_diameter: 140 mm, rim_thickness: 10 mm,
      worst_utilisation: 0.48721, safe: true}
  - source: The first case with weaker iron, so that the hub governs, 3.403 / 5.
    givens: {power: 15 kW, speed: 900 rpm, service_factor: 1.35, steel_shear: 40 MPa, steel_crushing: 80 MPa,
      cast_iron_shear: 5 MPa, key_side: 12 mm, bolts: 3}
    answers: {worst_utilisation: 0.6806}
