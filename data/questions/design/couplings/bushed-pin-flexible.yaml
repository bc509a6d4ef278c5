title: Pins and bushes of a flexible coupling
exams: [diploma]
difficulty: hard
level: multi-step
forms: [long]
marks: 8
givens:
  power: {of: [7.5, 11, 15, 18, 22, 30, 37, 45], unit: kW}
  speed: {of: [720, 750, 900, 960, 1000, 1440], unit: rpm}
  shaft_diameter: {formula: cbrt(power / speed / (1.1 MPa)), step: 5, unit: mm, exact: true}
  allowable_shear: {of: [25, 30, 35, 40, 45], unit: MPa}
  allowable_bending: {of: [50, 60, 70, 80], unit: MPa}
  bush_pressure: {of: [0.3, 0.4, 0.5, 0.6, 0.8], unit: MPa}
  sleeve_thickness: {of: [2], unit: mm, exact: true}
  rubber_thickness: {of: [5, 6], unit: mm, exact: true}
solver: design.couplings.bushed_pins
let:
  safe: worst_utilisation < 1
require:
  - abs(shaft_diameter - 75 mm) > 1 mm and shaft_diameter < 95 mm
  - 0.45 < allowable_shear / allowable_bending < 0.65
  - 0.45 < worst_utilisation < 0.96
  - 0.55 < bush_length / bush_diameter < 1.5
  # A length close to a whole millimetre would turn on how the candidate rounds.
  - 0.12 mm < bush_length - min_bush_length < 0.88 mm
text: |
  A bushed-pin flexible coupling transmits {{ power }} at {{ speed }} between shafts of diameter $d = {{ shaft_diameter }}$.
  The permissible stresses in the pins are {{ allowable_bending }} in tension and {{ allowable_shear }} in shear, and the
  bearing pressure on the rubber bushes is limited to {{ bush_pressure }}.

  Use $n = d/25 + 3$ pins ($d$ in mm; rounded up to an even number) on a pitch circle of diameter $3d$. Each has a neck of diameter $0.5d/\sqrt{n}$,
  enlarged to 1.5 times that diameter in the bush, which has a brass sleeve {{ sleeve_thickness }} thick and rubber {{ rubber_thickness }} thick. The gap between the flanges is $0.1d$.
  Round the neck diameter and the bush length up to whole millimetres.
ask:
  torque: {prompt: The torque transmitted, unit: N·m, decimals: 1, marks: 0.5}
  pins: {prompt: The number of pins, marks: 0.5}
  neck_diameter:
    prompt: The diameter of the neck
    unit: mm
    tolerance: exact
    marks: 0.5
    follows: round_up(0.5 * shaft_diameter / sqrt(pins), 1 mm)
  bush_diameter:
    prompt: The outside diameter of a bush
    unit: mm
    decimals: 1
    tolerance: exact
    marks: 0.5
    follows: 1.5 * neck_diameter + 2 * (sleeve_thickness + rubber_thickness)
    slips:
      - value: bush_diameter - sleeve_thickness - rubber_thickness
        why: The sleeve and the rubber add to both sides of the diameter.
  pin_circle: {prompt: The diameter of the pin circle, unit: mm, tolerance: exact, marks: 0.5}
  pin_load:
    prompt: The force on each pin
    unit: N
    decimals: 1
    marks: 1
    follows: 2 * torque / (pins * pin_circle)
    slips: [{value: pin_load / 2, why: 'The torque arm is the radius of the pin circle, not its diameter.'}]
  min_bush_length:
    prompt: The length of bush needed, before rounding,
    unit: mm
    decimals: 1
    marks: 0.5
    follows: pin_load / (bush_pressure * bush_diameter)
  bush_length:
    prompt: The length of bush to be used
    unit: mm
    tolerance: exact
    marks: 0.5
    follows: round_up(min_bush_length, 1 mm)
  direct_shear:
    prompt: The direct shear stress in the neck
    unit: MPa
    decimals: 2
    marks: 0.5
    follows: 4 * pin_load / (pi * neck_diameter^2)
  bending_stress:
    prompt: The bending stress in the neck
    unit: MPa
    decimals: 1
    marks: 1
    follows: 32 * pin_load * (bush_length / 2 + 0.1 * shaft_diameter) / (pi * neck_diameter^3)
    slips:
      - value: bending_stress * bush_length / (2 * arm)
        why: The arm includes the gap of $0.1d$ between the flanges.
      - value: bending_stress * (arm + bush_length / 2) / arm
        why: The load acts at the middle of the bush, not at its far end.
      - value: bending_stress / 2
        why: The section modulus in bending is $\pi d_1^3/32$, not $\pi d_1^3/16$.
  max_shear:
    prompt: The maximum shear stress in the neck
    unit: MPa
    decimals: 1
    marks: 1
    follows: hypot(bending_stress / 2, direct_shear)
  principal_stress:
    prompt: The greater principal stress in the neck
    unit: MPa
    decimals: 1
    marks: 0.5
    follows: bending_stress / 2 + max_shear
  worst_utilisation:
    prompt: The higher ratio of induced to permissible stress in the neck
    decimals: 3
    marks: 0.25
    follows: max(principal_stress / allowable_bending, max_shear / allowable_shear)
  safe:
    prompt: The design of the pins
    choices: {true: safe, false: unsafe}
    marks: 0.25
    follows: worst_utilisation < 1
parts:
  - prompt: Design the pins and bushes.
    asks: [torque, pins, neck_diameter, bush_diameter, pin_circle, pin_load, min_bush_length, bush_length]
  - prompt: >-
      Check the neck of a pin under combined bending and direct shear. Are the pins safe? Justify your answer by the ratios of
      induced to permissible stress.
    asks: [direct_shear, bending_stress, max_shear, principal_stress, worst_utilisation, safe]
solution: |
  The torque follows from the power and the speed:

  $$T = \frac{60P}{2\pi N} = \frac{60 \times {{ power|si }} }{2\pi \times {{ speed|num }} } = {{ torque }}$$

  **Proportions.** The number of pins needed is $d/25 + 3 = {{ shaft_diameter|num }}/25 + 3 = {{ min_pins }}$, so $n = {{ pins }}$, on a circle
  $D_p = 3d = {{ pin_circle }}$. The neck and the bush have the diameters

  $$d_1 = \frac{0.5 \times {{ shaft_diameter|num }} }{\sqrt{ {{ pins }} } } = {{ min_neck_diameter|num }} \to {{ neck_diameter }}$$

  $$d_b = 1.5 \times {{ neck_diameter|num }} + 2({{ sleeve_thickness|num }} + {{ rubber_thickness|num }}) = {{ bush_diameter }}$$

  **Bush.** The pins share the torque equally:

  $$W = \frac{2T}{nD_p} = \frac{2 \times {{ torque|num('N·mm') }} }{ {{ pins }} \times {{ pin_circle|num }} } = {{ pin_load }}$$

  The rubber bears this force on its projected area $l\,d_b$:

  $$l = \frac{W}{p_b d_b} = \frac{ {{ pin_load|num }} }{ {{ bush_pressure|num }} \times {{ bush_diameter|num }} } = {{ min_bush_length|num }} \to {{ bush_length }}$$
  ---
  **Neck.** The pin is a cantilever, loaded at the middle of the bush. With the gap, the arm of the load is $a = l/2 + 0.1d = {{ bush_length|num }}/2 + 0.1 \times {{ shaft_diameter|num }} = {{ arm }}$.

  $$\tau = \frac{4W}{\pi d_1^2} = \frac{4 \times {{ pin_load|num }} }{\pi \times {{ neck_diameter|num }}^2} = {{ direct_shear }}$$

  $$\sigma = \frac{32Wa}{\pi d_1^3} = \frac{32 \times {{ pin_load|num }} \times {{ arm|num }} }{\pi \times {{ neck_diameter|num }}^3} = {{ bending_stress }}$$

  Combine the bending stress with the direct shear:

  $$\tau_{\max} = \sqrt{(\sigma/2)^2 + \tau^2} = \sqrt{({{ bending_stress|num }}/2)^2 + {{ direct_shear|num }}^2} = {{ max_shear }}$$

  $$\sigma_1 = \sigma/2 + \tau_{\max} = {{ bending_stress|num }}/2 + {{ max_shear|num }} = {{ principal_stress }}$$

  Compare these with the permissible stresses. The larger of the ratios ${{ principal_stress|num }}/{{ allowable_bending|num }}$ and
  ${{ max_shear|num }}/{{ allowable_shear|num }}$ is {{ worst_utilisation }}. {% if safe %}It is below 1, so the pins are safe.{% else %}It exceeds 1, so the pins are unsafe.{% endif %}
examples:
  - source: A published solution of a diploma problem, reworked by a separate script, which corrects a slip in it.
    givens: {power: 18 kW, speed: 900 rpm, shaft_diameter: 60 mm, allowable_shear: 25 MPa, allowable_bending: 50 MPa,
      bush_pressure: 0.3 MPa, sleeve_thickness: 2 mm, rubber_thickness: 6 mm}
    answers: {torque: 190.99 N·m, pins: 6, neck_diameter: 13 mm, bush_diameter: 35.5 mm, pin_circle: 180 mm,
      pin_load: 353.68 N, min_bush_length: 33.209 mm, bush_length: 34 mm, direct_shear: 2.6646 MPa,
      bending_stress: 37.714 MPa, principal_stress: 37.902 MPa, max_shear: 19.044 MPa, worst_utilisation: 0.76178, safe: true}
  - source: The first case with a looser shear limit, so that the principal stress governs, 37.902 / 50.
    givens: {power: 18 kW, speed: 900 rpm, shaft_diameter: 60 mm, allowable_shear: 30 MPa, allowable_bending: 50 MPa,
      bush_pressure: 0.3 MPa, sleeve_thickness: 2 mm, rubber_thickness: 6 mm}
    answers: {worst_utilisation: 0.75804}
