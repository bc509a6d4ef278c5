title: Shaft with two spur gears, and its bearings
exams: [ese]
difficulty: hard
level: multi-step
forms: [long]
givens:
  span: {of: [600, 700, 750, 800], unit: mm}
  gear_positions: {of: [[150, 400], [200, 450], [250, 500], [200, 500], [150, 450]], unit: mm}
  pitch_diameters: {of: [[400, 200], [300, 150], [375, 150], [300, 200], [200, 400], [160, 320]], unit: mm}
  first_force: {from: 800, to: 3200, step: 200, unit: N}
  horizontal_loads: {formula: '[-first_force, first_force * pitch_diameters[0] / pitch_diameters[1]]', unit: N}
  vertical_loads: {formula: abs(horizontal_loads) * tan(20°), step: 1, unit: N}
  yield_strength: {of: [360, 380, 400, 460], unit: MPa}
  factor_of_safety: {of: [2, 2.5, 3]}
  bending_shock_factor: {of: [1.5, 2]}
  torsion_shock_factor: {of: [1, 1.25]}
  size_step: {of: [5], unit: mm, exact: true}
  speed: {of: [480, 600, 720, 960], unit: rpm}
  life: {of: [8000, 10000, 12000, 16000], unit: hour}
  bearing_numbers: {of: [['61806', '16006', '6006', '6206']], text: true}
  bearing_ratings: {of: [[3120, 11200, 13300, 19500]], unit: N}
unprinted: [first_force]
solver: design.shafts.two_gear_shaft
let:
  beyond_d: span - gear_positions[1]
  vertical_at_c: {formula: 'vertical_a * gear_positions[0]', unit: N·m}
  vertical_at_d: {formula: vertical_b * beyond_d, unit: N·m}
  horizontal_at_c: {formula: 'horizontal_a * gear_positions[0]', unit: N·m}
  horizontal_at_d: {formula: horizontal_b * beyond_d, unit: N·m}
require:
  - 30 mm < required_diameter < 45 mm
  - 0.5 mm < chosen_diameter - required_diameter < 4.5 mm
  - min(abs(horizontal_a), abs(horizontal_b)) > 20 N
  - min(abs(bearing_ratings / required_rating_a - 1)) > 0.03
  - min(abs(bearing_ratings / required_rating_b - 1)) > 0.03
figure: design.shafts.two_gears
marks: 20
text: |
  The solid shaft shown is simply supported in ball bearings A and B, {{ span }} apart, and rotates at {{ speed }}. Power enters
  at spur gear C and leaves at spur gear D. The radial tooth forces both act vertically downwards; the
  tangential forces are horizontal and act in opposite directions.

  | Gear | Distance from A | Pitch diameter | Tangential force | Radial force |
  |---|---|---|---|---|
  | C | {{ gear_positions[0] }} | {{ pitch_diameters[0] }} | {{ horizontal_loads[0]|abs }} | {{ vertical_loads[0] }} |
  | D | {{ gear_positions[1] }} | {{ pitch_diameters[1] }} | {{ horizontal_loads[1] }} | {{ vertical_loads[1] }} |

  The tensile yield strength is {{ yield_strength }} and the factor of safety is {{ factor_of_safety }}. The
  shock and fatigue factors are {{ bending_shock_factor }} for bending and {{ torsion_shock_factor }} for torsion. Neglect weights and keyways.

  The ends of the shaft will be turned down to suit bearings from the following table, which runs from lightest to heaviest.
  Each must have a rating life of {{ life|num }} hours, with a load factor of 1.

  | Bearing | {{ bearing_numbers[0] }} | {{ bearing_numbers[1] }} | {{ bearing_numbers[2] }} | {{ bearing_numbers[3] }} |
  |---|---|---|---|---|
  | Dynamic load rating | {{ bearing_ratings[0] }} | {{ bearing_ratings[1] }} | {{ bearing_ratings[2] }} | {{ bearing_ratings[3] }} |
ask:
  torque: {prompt: The torque in the shaft between the gears, unit: N·m, decimals: 1, marks: 1}
  reaction_a: {prompt: The resultant reaction at A, unit: N, decimals: 0, marks: 2}
  reaction_b: {prompt: The resultant reaction at B, unit: N, decimals: 0, marks: 2}
  max_moment:
    prompt: The maximum resultant bending moment
    unit: N·m
    decimals: 1
    marks: 2
    follows: max(reaction_a * gear_positions[0], reaction_b * beyond_d)
  required_diameter:
    prompt: The minimum diameter of the shaft at the gears, before rounding,
    unit: mm
    decimals: 1
    marks: 4
    follows: cbrt(16 * hypot(bending_shock_factor * max_moment, torsion_shock_factor * torque) / (pi * working_stress))
    slips:
      - with: {bending_shock_factor: torsion_shock_factor, torsion_shock_factor: bending_shock_factor}
        why: The shock factors for bending and for torsion have been exchanged.
      - value: required_diameter / cbrt(2)
        why: By the maximum shear stress theory the steel yields in shear at half its tensile yield strength.
      - value: cbrt(16 * (bending_shock_factor * max_moment + torsion_shock_factor * torque) / (pi * working_stress))
        why: The moment and the torque combine as the root of the sum of their squares; they are not added.
      - value: required_diameter * cbrt(2)
        why: The equivalent torque goes with $16/\pi d^3$, not with $32/\pi d^3$.
  chosen_diameter:
    prompt: The diameter to be used, rounded up to a multiple of {{ size_step }},
    unit: mm
    tolerance: exact
    marks: 1
    follows: round_up(required_diameter, size_step)
  required_rating_a:
    prompt: The dynamic load rating needed at A
    unit: N
    decimals: 0
    marks: 3
    follows: reaction_a * cbrt(million_revolutions)
  required_rating_b:
    prompt: The dynamic load rating needed at B
    unit: N
    decimals: 0
    marks: 1
    follows: reaction_b * cbrt(million_revolutions)
  bearing_a:
    prompt: The lightest suitable bearing at A
    choices: bearing_numbers
    marks: 1
    follows: bearing_numbers[index(bearing_ratings, round_up(required_rating_a, bearing_ratings))]
  bearing_b:
    prompt: The lightest suitable bearing at B
    choices: bearing_numbers
    marks: 1
    follows: bearing_numbers[index(bearing_ratings, round_up(required_rating_b, bearing_ratings))]
parts:
  - prompt: Draw the bending moment diagrams in the vertical and horizontal planes, and find the maximum resultant moment.
    asks: [reaction_a, reaction_b, max_moment]
    points:
      - sketch: true
        of:
          - The diagram for the vertical plane, with its values under C and D.
          - The diagram for the horizontal plane, with its values under C and D.
  - prompt: Design the shaft by the maximum shear stress theory, with its diameter a multiple of {{ size_step }}.
    asks: [torque, required_diameter, chosen_diameter]
  - {prompt: Select the lightest suitable bearings for A and B., asks: [required_rating_a, required_rating_b, bearing_a, bearing_b]}
solution: |
  **Reactions.** Take moments about A in each plane, then balance the forces. Horizontal loads are positive in the direction of that at D.

  $$V_B = \frac{ {{ vertical_loads[0]|num }} \times {{ gear_positions[0]|num }} + {{ vertical_loads[1]|num }} \times {{ gear_positions[1]|num }} }{ {{ span|num }} } = {{ vertical_b }}$$

  $$V_A = {{ vertical_loads[0]|num }} + {{ vertical_loads[1]|num }} - {{ vertical_b|num }} = {{ vertical_a }}$$

  $$H_B = \frac{ {{ horizontal_loads[0]|num }} \times {{ gear_positions[0]|num }} + {{ horizontal_loads[1]|num }} \times {{ gear_positions[1]|num }} }{ {{ span|num }} } = {{ horizontal_b }}$$

  $$H_A = {{ horizontal_loads[0]|num }} + {{ horizontal_loads[1]|num }} - {{ horizontal_b|num }} = {{ horizontal_a }}$$

  $$R_A = \sqrt{V_A^2 + H_A^2} = \sqrt{ {{ vertical_a|num }}^2 + ({{ horizontal_a|num }})^2} = {{ reaction_a }}$$

  $$R_B = \sqrt{V_B^2 + H_B^2} = \sqrt{ {{ vertical_b|num }}^2 + ({{ horizontal_b|num }})^2} = {{ reaction_b }}$$

  **Bending moment.** In each plane it is zero at the bearings and varies linearly between the loads. Under a gear it is the reaction on that side times its arm:

  $$M_{VC} = {{ vertical_a|num }} \times {{ gear_positions[0]|si }} = {{ vertical_at_c }}, \qquad M_{VD} = {{ vertical_b|num }} \times {{ beyond_d|si }} = {{ vertical_at_d }}$$

  $$M_{HC} = {{ horizontal_a|num }} \times {{ gear_positions[0]|si }} = {{ horizontal_at_c }}, \qquad M_{HD} = {{ horizontal_b|num }} \times {{ beyond_d|si }} = {{ horizontal_at_d }}$$

  The resultant $\sqrt{M_V^2 + M_H^2}$ is maximum under one
  of the gears, where it equals the resultant reaction on that side times its arm:

  $$M_C = {{ reaction_a|num }} \times {{ gear_positions[0]|si }} = {{ moment_c }}, \qquad M_D = {{ reaction_b|num }} \times {{ beyond_d|si }} = {{ moment_d }}$$

  The greater of these is $M = {{ max_moment }}$.
  ---
  **Torque.** From gear C, $T = F_t d/2 = {{ horizontal_loads[0]|abs|num }} \times {{ pitch_diameters[0]|si }}/2 = {{ torque }}$.
  ---
  **Diameter.** The steel yields in shear at half its tensile yield strength. Bending and torsion combine as an equivalent torque
  $T_e = \sqrt{(k_bM)^2 + (k_tT)^2}$. With $M = {{ max_moment }}$ and $\tau = 0.5 \times {{ yield_strength|num }}/{{ factor_of_safety }} = {{ working_stress }}$,

  $$T_e = \sqrt{({{ bending_shock_factor }} \times {{ max_moment|num }})^2 + ({{ torsion_shock_factor }} \times {{ torque|num }})^2} = {{ equivalent_torque }}$$

  $$d = \left(\frac{16T_e}{\pi\tau}\right)^{1/3} = \left(\frac{16 \times {{ equivalent_torque|num }} \times 10^3}{\pi \times {{ working_stress|num }} }\right)^{1/3} = {{ required_diameter }}$$

  The shaft is made {{ chosen_diameter }} in diameter.
  ---
  **Bearings.** The life is $L = 60NL_h/10^6 = 60 \times {{ speed|num }} \times {{ life|num }}/10^6 = {{ million_revolutions }}$ million revolutions, and for a ball bearing under a radial load $R$, $L = (C/R)^3$. So the rating required is $C = RL^{1/3}$:

  $$C_A = {{ reaction_a|num }} \times {{ million_revolutions }}^{1/3} = {{ required_rating_a }}, \qquad C_B = {{ reaction_b|num }} \times {{ million_revolutions }}^{1/3} = {{ required_rating_b }}$$

  The lightest bearings with at least these ratings are {{ bearing_a }} at A and {{ bearing_b }} at B.
solution_figure: design.shafts.two_plane_moments
examples:
  - source: A published solution of an ESE problem, reworked by a separate script, which corrects a slip in it.
    givens: {span: 600 mm, gear_positions: [200 mm, 400 mm], vertical_loads: [208 N, 416 N],
      horizontal_loads: [-572 N, 1144 N], pitch_diameters: [500 mm, 250 mm], yield_strength: 400 MPa,
      factor_of_safety: 3, bending_shock_factor: 2, torsion_shock_factor: 1.5, size_step: 5 mm, speed: 720 rpm,
      life: 8000 hour, bearing_numbers: ['61806', '16006', '6006', '6206'],
      bearing_ratings: [3120 N, 11200 N, 13300 N, 19500 N]}
    answers: {max_moment: 133.77 N·m, torque: 143 N·m, required_diameter: 29.699 mm, chosen_diameter: 30 mm,
      reaction_a: 277.33 N, reaction_b: 668.85 N, required_rating_a: 1946.2 N, required_rating_b: 4693.8 N,
      bearing_a: '61806', bearing_b: '16006'}
  - source: The first case seen from the other end, so that by symmetry A and B change places and gear C governs.
    givens: {span: 600 mm, gear_positions: [200 mm, 400 mm], vertical_loads: [416 N, 208 N],
      horizontal_loads: [-1144 N, 572 N], pitch_diameters: [250 mm, 500 mm], speed: 720 rpm, life: 8000 hour}
    answers: {max_moment: 133.77 N·m, torque: 143 N·m, reaction_a: 668.85 N, bearing_a: '16006', bearing_b: '61806'}
