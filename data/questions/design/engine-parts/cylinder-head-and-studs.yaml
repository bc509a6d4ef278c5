title: Cylinder, head and studs of a four-stroke engine
exams: [diploma]
difficulty: medium
level: multi-step
forms: [long]
marks: 8
givens:
  brake_power: {of: [4, 5, 6, 7.5, 9, 10], unit: kW}
  speed: {of: [800, 1000, 1200, 1500], unit: rpm}
  mean_pressure: {from: 0.35, to: 0.65, step: 0.05, unit: MPa}
  mechanical_efficiency: {of: [0.75, 0.8, 0.85]}
  stroke_to_bore: {of: [1.2, 1.3, 1.4, 1.5], exact: true}
  peak_to_mean_pressure: {of: [8, 9, 10]}
  head_constant: 0.1
  head_stress: {of: [35, 40, 42, 45, 50], unit: MPa}
  stud_stress: {of: [55, 60, 65, 70], unit: MPa}
  stud_sizes: {of: [[10, 12, 14, 16, 18, 20, 22, 24]], unit: mm, exact: true}
solver: design.engine_parts.cylinder_head_and_studs
let:
  spacing_is_satisfactory: min_pitch < stud_pitch < max_pitch
require:
  - 1.02 * min_pitch < stud_pitch < 0.98 * max_pitch
  # A size close to a step would turn on how the candidate rounds.
  - 0.12 mm < bore - min_bore < 0.88 mm
  - 0.06 mm < head_thickness - min_head_thickness < 0.94 mm
  - min(abs(stud_sizes - min_stud_diameter)) > 0.1 mm
text: >
  A single-cylinder four-stroke engine is to develop a brake power of {{ brake_power }} at {{ speed }}. The indicated mean effective pressure is
  {{ mean_pressure }}, the maximum pressure is {{ peak_to_mean_pressure }} times as high, and the mechanical efficiency is
  {{ mechanical_efficiency|to('%') }}. The stroke is {{ stroke_to_bore }} times the bore $D$. Round the bore and the head thickness up to whole millimetres.
ask:
  indicated_power: {prompt: The indicated power, unit: kW, decimals: 2, marks: 0.5}
  min_bore:
    prompt: The bore needed, before rounding,
    unit: mm
    decimals: 1
    tolerance: 1 %
    marks: 1.5
    follows: cbrt(16 * indicated_power / (mean_pressure * stroke_to_bore * speed))
    slips:
      - value: min_bore / cbrt(2)
        why: A four-stroke engine has one power stroke in two revolutions, not in each.
      - value: min_bore * cbrt(mechanical_efficiency)
        why: The indicated mean pressure goes with the indicated power, not the brake power.
      - value: min_bore * cbrt(stroke_to_bore)
        why: The stroke is longer than the bore, and was taken as equal to it.
  bore: {prompt: The bore to be used, unit: mm, tolerance: exact, marks: 0.25, follows: 'round_up(min_bore, 1 mm)'}
  stroke: {prompt: The stroke, unit: mm, decimals: 1, marks: 0.25, follows: stroke_to_bore * bore}
  cylinder_length: {prompt: The length of the cylinder, unit: mm, tolerance: exact, marks: 0.5, follows: 'round_up(1.15 * stroke, 5 mm)'}
  min_head_thickness:
    prompt: The thickness of head needed, before rounding,
    unit: mm
    decimals: 2
    marks: 1
    follows: bore * sqrt(head_constant * peak_to_mean_pressure * mean_pressure / head_stress)
    slips:
      - value: min_head_thickness / sqrt(peak_to_mean_pressure)
        why: The head must bear the peak pressure, not the mean.
  head_thickness: {prompt: The thickness of head to be used, unit: mm, tolerance: exact, marks: 0.5, follows: 'round_up(min_head_thickness, 1 mm)'}
  gas_force:
    prompt: The peak gas force
    unit: kN
    decimals: 1
    marks: 0.5
    follows: peak_to_mean_pressure * mean_pressure * pi * bore^2 / 4
  studs: {prompt: The number of studs, marks: 0.25, follows: 'round_up(bore / (100 mm) + 4, 2)'}
  min_stud_diameter:
    prompt: The nominal diameter of stud needed, before rounding,
    unit: mm
    decimals: 1
    marks: 1
    follows: sqrt(4 * gas_force / (pi * studs * stud_stress)) / 0.84
    slips: [{value: 0.84 * min_stud_diameter, why: That is the core diameter; divide it by 0.84.}]
  stud_diameter:
    prompt: The size of stud to be used
    unit: mm
    tolerance: exact
    marks: 0.25
    follows: round_up(min_stud_diameter, stud_sizes)
  stud_pitch: {prompt: The pitch of the studs, unit: mm, decimals: 1, marks: 0.5, follows: pi * (bore + 3 * stud_diameter) / studs}
  min_pitch: {prompt: The minimum pitch allowed, unit: mm, decimals: 1, marks: 0.25, follows: 19 * sqrt(stud_diameter * 1 mm)}
  max_pitch: {prompt: The maximum pitch allowed, unit: mm, decimals: 1, marks: 0.25, follows: 28.5 * sqrt(stud_diameter * 1 mm)}
  spacing_is_satisfactory:
    prompt: The spacing of the studs
    choices: {true: satisfactory, false: unsatisfactory}
    marks: 0.5
    follows: min_pitch < stud_pitch < max_pitch
parts:
  - prompt: Determine the bore, the stroke and the length of the cylinder (1.15 times the stroke, rounded up to a multiple of 5 mm).
    asks: [indicated_power, min_bore, bore, stroke, cylinder_length]
  - prompt: Calculate the thickness of the flat cylinder head, for a permissible stress of {{ head_stress }} and a plate constant $C = {{ head_constant }}$.
    asks: [min_head_thickness, head_thickness]
  - prompt: >-
      Design the studs for a permissible stress of {{ stud_stress }}. Take their number as $0.01D + 4$, with $D$ in mm, rounded up to an even number.
      The core diameter is 0.84 times the nominal diameter $d$, and the sizes available are {{ stud_sizes|num }} mm.
    asks: [gas_force, studs, min_stud_diameter, stud_diameter]
  - prompt: Check whether their pitch on a circle of diameter $D + 3d$ lies between $19\sqrt{d}$ and $28.5\sqrt{d}$, where all lengths are in mm.
    asks: [stud_pitch, min_pitch, max_pitch, spacing_is_satisfactory]
solution: |
  **Cylinder.** The indicated power is the brake power divided by the mechanical efficiency, $P_i = {{ brake_power|num }}/{{ mechanical_efficiency|si }} = {{ indicated_power }}$.
  A four-stroke engine has one power stroke in two revolutions, so the number of power strokes per second is

  $$n = \frac{N}{2 \times 60} = \frac{ {{ speed|num }} }{120} = {{ cycle_rate|num }}$$

  With the stroke $L = {{ stroke_to_bore }}D$ and the piston area $A$,

  $$P_i = p_m LAn = p_m \times {{ stroke_to_bore }}D \times \frac{\pi D^2}{4} \times n$$

  $$D = \sqrt[3]{\frac{4 \times {{ indicated_power|si }} }{\pi \times {{ mean_pressure|num }} \times 10^6 \times {{ stroke_to_bore }} \times {{ cycle_rate|num }} } }\ \text{m} = {{ min_bore }} \to {{ bore }}$$

  The stroke is ${{ stroke_to_bore }} \times {{ bore|num }} = {{ stroke }}$, and the cylinder's length is
  $1.15 \times {{ stroke|num }} = {{ min_cylinder_length|to('mm', 6) }} \to {{ cylinder_length }}$.
  ---
  **Head.** The head is a flat circular plate under the maximum pressure. With $p_{\max} = {{ peak_to_mean_pressure }} \times {{ mean_pressure|num }} = {{ peak_pressure }}$,

  $$t_h = D\sqrt{\frac{Cp_{\max}}{\sigma}} = {{ bore|num }}\sqrt{\frac{ {{ head_constant }} \times {{ peak_pressure|num }} }{ {{ head_stress|num }} } } = {{ min_head_thickness|num }} \to {{ head_thickness }}$$
  ---
  **Studs.** $0.01D + 4 = {{ min_studs }}$, so $z = {{ studs }}$ studs share the gas force:

  $$F = \frac{\pi}{4}D^2 p_{\max} = \frac{\pi}{4} \times {{ bore|num }}^2 \times {{ peak_pressure|num }} = {{ gas_force|to('N') }} = {{ gas_force }}$$

  Their cores carry it in tension, so $F = z\,\frac{\pi}{4}(0.84d)^2\sigma_t$:

  $$d = \frac{1}{0.84}\sqrt{\frac{4F}{\pi z\sigma_t}} = \frac{1}{0.84}\sqrt{\frac{4 \times {{ gas_force|si }} }{\pi \times {{ studs }} \times {{ stud_stress|num }} } } = {{ min_stud_diameter|num }} \to {{ stud_diameter }}$$
  ---
  **Spacing.** The pitch is the circumference of the stud circle over the number of studs:

  $$\text{Pitch} = \frac{\pi(D + 3d)}{z} = \frac{\pi({{ bore|num }} + 3 \times {{ stud_diameter|num }})}{ {{ studs }} } = {{ stud_pitch }}$$

  This lies between $19\sqrt{ {{ stud_diameter|num }} } = {{ min_pitch }}$ and
  $28.5\sqrt{ {{ stud_diameter|num }} } = {{ max_pitch }}$, so the spacing is {% if spacing_is_satisfactory %}satisfactory{% else %}unsatisfactory{% endif %}.
examples:
  - source: A published solution of a diploma problem, reworked by a separate script, which corrects a slip in it.
    givens: {brake_power: 5 kW, speed: 1200 rpm, mean_pressure: 0.35 MPa, mechanical_efficiency: 0.8,
      stroke_to_bore: 1.5, peak_to_mean_pressure: 9, head_constant: 0.1, head_stress: 42 MPa, stud_stress: 65 MPa,
      stud_sizes: [10 mm, 12 mm, 14 mm, 16 mm, 18 mm, 20 mm, 22 mm, 24 mm]}
    answers: {indicated_power: 6250 W, min_bore: 114.87 mm, bore: 115 mm, stroke: 172.5 mm, cylinder_length: 200 mm,
      min_head_thickness: 9.9593 mm, head_thickness: 10 mm, gas_force: 32719 N, studs: 6,
      min_stud_diameter: 12.304 mm, stud_diameter: 14 mm, stud_pitch: 82.205 mm, min_pitch: 71.091 mm, max_pitch: 106.64 mm,
      spacing_is_satisfactory: true}
