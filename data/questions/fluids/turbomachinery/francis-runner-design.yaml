title: Size and vane angles of a Francis runner
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
givens:
  power: {from: 2000, to: 6000, step: 250, unit: kW}
  head: {from: 60, to: 120, step: 5, unit: m}
  speed: {of: [375, 500, 600], unit: rpm}
  overall_efficiency: {of: [84, 85, 86, 88], unit: '%'}
  hydraulic_efficiency: {of: [90, 92, 93], unit: '%'}
  flow_ratio: {of: [0.18, 0.2, 0.22, 0.24]}
  width_ratio: {of: [0.12, 0.15, 0.18, 0.2]}
  diameter_ratio: {of: [0.5, 0.6]}
  blockage: {of: [5, 6, 8], unit: '%'}
  density: 1000 kg/m^3
solver: fluids.francis.design_runner
let:
  slip_speed: {formula: whirl - rim_speed, unit: m/s}
require: [0.6 < rim_speed / spouting_speed < 0.78, abs(slip_speed) > 0.3 * flow_speed]
text: >
  An inward-flow Francis turbine is to give {{ power }} at its shaft when running at {{ speed }} under a net head of
  {{ head }}. Its overall efficiency is {{ overall_efficiency }}, its hydraulic efficiency {{ hydraulic_efficiency }}
  and its flow ratio {{ flow_ratio }}. The width of the runner at inlet is {{ width_ratio }} times
  its outer diameter, and its inner diameter is {{ diameter_ratio }} times the outer. The vanes occupy {{ blockage }}
  of the circumferential area. The velocity of flow is constant, and the water enters without shock and leaves without
  whirl. Neglect leakage, and take $\rho = {{ density }}$ and $g = 9.81\ \mathrm{m/s^2}$.
ask:
  flow: {prompt: The discharge, unit: m^3/s, decimals: 3}
  diameter:
    prompt: The outer diameter of the runner
    unit: m
    decimals: 3
    marks: 4
    follows: sqrt(flow / ((1 - blockage) * pi * width_ratio * flow_speed))
    slips:
      - {with: {blockage: 0}, why: 'The vanes block a part of the circumference, so the runner must be larger.'}
      - {value: sqrt(4 * flow / (pi * flow_speed)), why: 'The water enters through the rim, of area $\pi DB$, not through a disc.'}
      - {with: {flow_ratio: 1}, why: 'The velocity of flow is the flow ratio times $\sqrt{2gH}$.'}
      - {value: diameter * overall_efficiency, why: 'The shaft power is divided by the efficiency to give the water power, not multiplied.'}
  rim_speed: {prompt: The peripheral speed of the runner at inlet, unit: m/s, decimals: 2, follows: speed * diameter / 2}
  whirl:
    prompt: The velocity of whirl at inlet
    unit: m/s
    decimals: 2
    marks: 3
    follows: hydraulic_efficiency * g * head / rim_speed
  guide_angle:
    prompt: The angle of the guide vanes to the tangent
    unit: degree
    decimals: 1
    marks: 3
    follows: atan2(flow_speed, whirl)
  inlet_angle:
    prompt: The runner vane angle at inlet, measured from the direction of motion of the rim,
    unit: degree
    decimals: 1
    tolerance: 1.5
    marks: 3
    follows: atan2(flow_speed, whirl - rim_speed)
    slips:
      - {value: 180° - inlet_angle, why: The angle is asked from the direction in which the rim moves; this is its supplement.}
  outlet_angle:
    prompt: The acute angle of the runner vanes to the tangent at outlet
    unit: degree
    decimals: 1
    marks: 3
    follows: atan2(flow_speed, diameter_ratio * rim_speed)
parts:
  - prompt: Calculate the discharge and the outer diameter of the runner.
    asks: [flow, diameter]
  - prompt: >-
      Determine the guide vane angle to the tangent, and the runner vane angles at inlet and outlet. Measure the inlet vane angle
      from the direction of motion of the rim, and give the acute angle to the tangent at outlet.
    asks: [rim_speed, whirl, guide_angle, inlet_angle, outlet_angle]
  - prompt: Sketch the velocity triangles at inlet and outlet.
    points:
      - sketch: true
        of:
          - The inlet triangle, with the guide vane and runner vane angles marked.
          - The outlet triangle, with the absolute velocity radial.
    answer: >-
      In each triangle the absolute velocity is the vector sum of the peripheral and relative velocities. At inlet the
      absolute velocity lies along the guide vanes and the relative velocity along the runner vanes. At outlet there is
      no whirl, so the absolute velocity is radial and the triangle is right-angled.
solution: |
  The shaft power is $P = \eta_o \rho g Q H$, so

  $$Q = \frac{ {{ power|num }} \times 10^3}{ {{ overall_efficiency|si }} \times {{ density|si }} \times 9.81 \times {{ head|si }} } = {{ flow }}$$
  ---
  The flow ratio is $V_f/\sqrt{2gH}$, so the velocity of flow is
  $V_f = {{ flow_ratio }} \times \sqrt{2 \times 9.81 \times {{ head|si }} } = {{ flow_speed }}$.
  It passes through the open part of the rim, whose whole area is $\pi D_1 B_1$ with $B_1 = {{ width_ratio }} D_1$. So
  $Q = (1 - {{ blockage|si }})\,\pi \times {{ width_ratio }} D_1^2V_f$, and

  $$D_1 = \sqrt{\frac{ {{ flow|si }} }{(1 - {{ blockage|si }}) \times \pi \times {{ width_ratio }} \times {{ flow_speed|si }} } } = {{ diameter }}$$
  ---
  The peripheral speed at inlet is

  $$u_1 = \frac{\pi D_1 N}{60} = \frac{\pi \times {{ diameter|si }} \times {{ speed|num }} }{60} = {{ rim_speed }}$$
  ---
  With no whirl at outlet, Euler's equation gives $V_{w1} u_1 = \eta_h g H$:

  $$V_{w1} = \frac{ {{ hydraulic_efficiency|si }} \times 9.81 \times {{ head|si }} }{ {{ rim_speed|si }} } = {{ whirl }}$$
  ---
  In the inlet triangle $V_{w1} - u_1 = {{ slip_speed }}$, so the runner vane angle $\theta$ is {% if whirl < rim_speed %}obtuse{% else %}acute{% endif %}.
  The guide vane angle $\alpha$ is that of the absolute velocity, and $\theta$ that of the relative velocity:

  $$\tan\alpha = \frac{V_f}{V_{w1} } = \frac{ {{ flow_speed|si }} }{ {{ whirl|si }} }, \qquad \alpha = {{ guide_angle }}$$

  $$\tan\theta = \frac{V_f}{V_{w1} - u_1} = \frac{ {{ flow_speed|si }} }{ {{ slip_speed|si }} }, \qquad \theta = {{ inlet_angle }}$$
  ---
  At outlet $u_2 = {{ diameter_ratio }} u_1 = {{ outlet_rim_speed }}$, and the absolute velocity is radial, so the vane angle $\phi$ is given by

  $$\tan\phi = \frac{V_f}{u_2} = \frac{ {{ flow_speed|si }} }{ {{ outlet_rim_speed|si }} }, \qquad \phi = {{ outlet_angle }}$$
solution_figure: fluids.francis.triangles
examples:
  - source: Power, continuity and moment of momentum solved together with scipy, and the triangles taken as complex vectors.
    givens: {power: 4000 kW, head: 90 m, speed: 500 rpm, overall_efficiency: 85 %, hydraulic_efficiency: 92 %, flow_ratio: 0.2, width_ratio: 0.15, diameter_ratio: 0.5, blockage: 5 %}
    answers: {flow: 5.33003 m^3/s, diameter: 1.19023 m, rim_speed: 31.1602 m/s, whirl: 26.0675 m/s, guide_angle: 17.8696 degree, inlet_angle: 121.215 degree, outlet_angle: 28.3435 degree}
