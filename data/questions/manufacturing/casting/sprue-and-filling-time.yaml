title: Sprue taper and filling time through a bottom gate
exams: [gate, ese, rpsc]
difficulty: hard
level: multi-step
family: mould-filling
givens:
  length: {from: 300, to: 500, step: 50, unit: mm}
  width: {of: [200, 250, 300], unit: mm}
  height: {of: [120, 150, 160, 180], unit: mm}
  basin_depth: {of: [50, 60, 75, 80], unit: mm}
  sprue_height: {of: [200, 220, 240, 250], unit: mm}
  gate_diameter: {of: [20, 22, 25, 28], unit: mm}
solver: manufacturing.casting.mould_filling
let:
  last_head: {formula: head - height, unit: mm}
  plan_area: {formula: length * width, unit: m^2}
text: >
  A rectangular mould cavity, {{ length }} × {{ width }} in plan and {{ height }} high, is filled through a
  bottom gate, as shown. The metal in the wide pouring basin is maintained at a depth of {{ basin_depth }}, and the sprue descends
  {{ sprue_height }} from the basin to the floor of the cavity. The exit of the sprue and the gate are both
  {{ gate_diameter }} in diameter. The cavity is vented to the air. Neglect all losses and the time taken to fill the
  sprue and runner, and take $g = 9.81\ \mathrm{m/s^2}$.
figure: manufacturing.casting.bottom_gate
ask:
  gate_speed: {prompt: The speed of the metal at the gate as filling begins, unit: m/s, decimals: 2, marks: 2}
  inlet_diameter:
    prompt: The minimum diameter at the top of the sprue that keeps the pressure there from falling below atmospheric
    unit: mm
    decimals: 1
    options_between: [gate_diameter, 10 * gate_diameter]
    marks: 4
    follows: gate_diameter * sqrt(gate_speed / sqrt(2 * g * basin_depth))
  top_time:
    prompt: The filling time with a top gate of the same size instead, under a constant head equal to the initial head on the bottom gate,
    unit: s
    decimals: 2
    marks: 2
    follows: length * width * height / (pi * gate_diameter^2 / 4 * gate_speed)
  bottom_time:
    prompt: The time taken to fill the cavity
    unit: s
    decimals: 2
    marks: 6
    slips:
      - value: top_time
        why: The head is not constant; it falls as the metal rises above a bottom gate.
      - value: 2 * top_time
        why: Bottom gating doubles the time only when the cavity is as high as the whole head.
      - value: bottom_time / 2
        why: The integral of $dy/\sqrt{h - y}$ brings in a factor of 2.
      - value: bottom_time * (sqrt(sprue_height) - sqrt(sprue_height - height)) / (sqrt(head) - sqrt(head - height))
        why: The head is measured from the surface in the basin, not from the top of the sprue.
parts:
  - prompt: Determine the speed of the metal at the gate as filling begins, and the minimum diameter at the top of the sprue that avoids aspiration.
    asks: [gate_speed, inlet_diameter]
  - prompt: Derive an expression for the time to fill the cavity through the bottom gate.
    points:
      - each: 2
        of:
          - text: With the metal at a level $y$, the effective head is $h - y$.
            terms: [h - y | effective head | net head | head falls]
          - text: Continuity, $A\,dy = A_g\sqrt{2g(h - y)}\,dt$, is integrated over the height of the cavity.
            terms: [integrate | integrating | integral]
    answer: |
      Let $h$ be the total head, $A$ and $H$ the plan area and height of the cavity, and $A_g$ the area of the gate. With the metal in the cavity at a level $y$, the effective head is $h - y$, and Bernoulli's equation gives the gate velocity $\sqrt{2g(h - y)}$. The volume that enters in a time $dt$ raises the level by $dy$:

      $$A\,dy = A_g\sqrt{2g(h - y)}\,dt$$

      Separating the variables and integrating,

      $$t = \frac{A}{A_g\sqrt{2g} }\int_0^H \frac{dy}{\sqrt{h - y} } = \frac{2A(\sqrt{h} - \sqrt{h - H})}{A_g\sqrt{2g} }$$
  - prompt: Calculate this time, and compare it with the time through a top gate of the same size, under a constant head equal to the initial head.
    asks: [top_time, bottom_time]
solution: |
  The total head is $h = {{ basin_depth|num }} + {{ sprue_height|num }} = {{ head }}$, measured from the free
  surface in the basin.
  ---
  By Bernoulli's equation, the speed at the gate as filling begins is

  $$v = \sqrt{2gh} = \sqrt{2 \times 9.81 \times {{ head|si }} } = {{ gate_speed }}$$
  ---
  At atmospheric pressure the metal enters the sprue at $\sqrt{2gh_b}$, where $h_b$ is the depth in the basin. By continuity, $d_1^2\sqrt{2gh_b} = d_g^2\sqrt{2gh}$, where $d_1$ and $d_g$ are the diameters at the top and at the gate. So

  $$d_1 = d_g \left(\frac{h}{h_b}\right)^{1/4} = {{ gate_diameter|num }} \times \left(\frac{ {{ head|num }} }{ {{ basin_depth|num }} }\right)^{1/4} = {{ inlet_diameter }}$$
  ---
  The gate has the area $A_g = \pi \times {{ gate_diameter|num }}^2/4 = {{ gate_area }}$. The cavity has a plan area $A = {{ length|si }} \times {{ width|si }} = {{ plan_area }}$ and a height $H = {{ height|si }}$ m.
  ---
  Through a top gate the speed stays constant:

  $$t = \frac{AH}{A_g v} = \frac{ {{ plan_area|si }} \times {{ height|si }} }{ {{ gate_area|si }} \times {{ gate_speed|si }} } = {{ top_time }}$$
  ---
  {% if asked(top_time) %}The bottom gate takes longer, because its head falls. By the expression derived above,{% else %}Through a bottom gate the head falls as the metal rises. With the metal at a level $y$, continuity gives
  $A\,dy = A_g\sqrt{2g(h - y)}\,dt$. Integrating from $y = 0$ to $H$,{% endif %}

  $$t = \frac{2A(\sqrt{h} - \sqrt{h - H})}{A_g\sqrt{2g}} = \frac{2 \times {{ plan_area|si }} \times (\sqrt{ {{ head|si }} } - \sqrt{ {{ last_head|si }} })}{ {{ gate_area|si }} \sqrt{2 \times 9.81} } = {{ bottom_time }}$$
examples:
  - source: Times by integrating the rise of the level with scipy's quad; the diameter by root-finding on continuity. The speed from the work of gravity over the fall.
    givens: {length: 400 mm, width: 250 mm, height: 150 mm, basin_depth: 60 mm, sprue_height: 240 mm, gate_diameter: 20 mm}
    answers: {gate_speed: 2.4261 m/s, inlet_diameter: 29.907 mm, top_time: 19.680 s, bottom_time: 23.057 s}
