title: Heads, power and greatest speed of a reciprocating pump
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
givens:
  cylinder:
    rows:
      - {bore: 120 mm, pipe: 75 mm}
      - {bore: 125 mm, pipe: 80 mm}
      - {bore: 150 mm, pipe: 100 mm}
      - {bore: 160 mm, pipe: 100 mm}
      - {bore: 200 mm, pipe: 125 mm}
  stroke: {from: 250, to: 400, step: 50, unit: mm}
  speed: {from: 30, to: 45, step: 5, unit: rpm}
  suction_lift: {from: 2.5, to: 4, step: 0.5, unit: m}
  suction_length: {from: 5, to: 7, step: 0.5, unit: m}
  delivery_lift: {from: 10, to: 20, step: 2, unit: m}
  delivery_length: {from: 20, to: 36, step: 2, unit: m}
  friction_factor: {of: [0.03, 0.036, 0.04]}
  atmosphere: 10.3 m
  separation: 2.5 m
  density: 1000 kg/m^3
solver: fluids.reciprocating_pump.single_acting
let:
  crank: {formula: stroke / 2, unit: m}
require:
  - 1.08 < greatest_speed / speed < 1.6
  - abs(suction_limit / delivery_limit - 1) > 0.05
  - delivery_length > delivery_lift + 3 m
  # Enough friction for the key of the power to tell its mean from its peak.
  - suction_friction + delivery_friction > 0.03 * mean_head
text: |
  A single-acting reciprocating pump without air vessels has a bore of {{ bore }} and a stroke of {{ stroke }}, and runs
  at {{ speed }}. Its axis is {{ suction_lift }} above the water in the sump and {{ delivery_lift }} below that in the
  delivery tank; both are open. The suction pipe is {{ suction_length }} long and the delivery pipe {{ delivery_length }}.
  Both are {{ pipe }} in diameter, with a Darcy friction factor of {{ friction_factor }}.

  The atmospheric head is {{ atmosphere }} of water, and separation occurs at an absolute head of {{ separation }}. The
  piston has simple harmonic motion. Neglect slip, velocity heads and all losses but pipe friction. Take
  $\rho = {{ density }}$ and $g = 9.81\ \mathrm{m/s^2}$.
ask:
  flow: {prompt: The mean discharge, unit: L/s, decimals: 2}
  suction_inertia: {prompt: The maximum acceleration head in the suction pipe, unit: m, decimals: 2, marks: 3}
  suction_start:
    prompt: The absolute head in the cylinder at the start of the suction stroke
    unit: m
    decimals: 2
    follows: atmosphere - suction_lift - suction_inertia
  suction_friction: {prompt: The maximum friction head in the suction pipe, unit: m, decimals: 3}
  delivery_end:
    prompt: The absolute head in the cylinder at the end of the delivery stroke
    unit: m
    decimals: 2
    marks: 3
    follows: atmosphere + delivery_lift - suction_inertia * delivery_length / suction_length
  power:
    prompt: The mean power that the piston gives to the water
    unit: W
    decimals: 0
    tolerance: 0.5 %
    marks: 4
    follows: density * g * flow * (suction_lift + delivery_lift + 2 / 3 * suction_friction * (1 + delivery_length / suction_length))
    slips:
      - {with: {friction_factor: 0}, why: The work done against pipe friction was left out.}
      - {value: density * g * flow * (suction_lift + delivery_lift + suction_friction + delivery_friction), why: The mean of the parabolic friction head is two thirds of its peak.}
      - {value: density * g * flow * (mean_head + suction_inertia + delivery_inertia), why: The work that speeds up the columns is returned as they slow down.}
      - {value: 2 * power, why: A single-acting pump delivers only once in a revolution.}
  greatest_speed:
    prompt: The maximum speed at which there is no separation in either stroke
    unit: rpm
    decimals: 1
    marks: 4
    follows: speed * sqrt(min((atmosphere - suction_lift - separation) / suction_inertia, (atmosphere + delivery_lift - separation) / (suction_inertia * delivery_length / suction_length)))
    slips:
      - {value: 'max(suction_limit, delivery_limit)', why: Separation has already begun in the other stroke at that speed.}
      - {value: greatest_speed^2 / speed, why: The acceleration head goes as the square of the speed.}
parts:
  - prompt: >-
      Calculate the mean discharge, and the maximum acceleration and friction heads in the suction pipe. Obtain the
      absolute head in the cylinder at the start of suction and at the end of delivery.
    asks: [flow, suction_inertia, suction_start, suction_friction, delivery_end]
  - prompt: Sketch the indicator diagram, showing the effects of acceleration and friction.
    points:
      - sketch: true
        of:
          - The ideal rectangle, set about the atmospheric line.
          - The suction and delivery lines tilted by the acceleration heads.
          - The parabolas of friction, deepest at mid-stroke.
    answer: >-
      The ideal diagram is a rectangle. The acceleration head varies linearly with the position of the piston, so it
      tilts the suction and delivery lines without changing the area. Friction adds a parabola to each line, zero at
      the ends of the stroke and maximum at mid-stroke.
  - prompt: Determine the mean power given to the water.
    asks: [power]
  - prompt: What is the maximum speed at which the pump can run without separation?
    asks: [greatest_speed]
solution: |
  The crank has $r = {{ crank }}$ and $\omega = 2\pi N/60 = {{ speed|to('rad/s', 4) }}$. The piston and pipe areas are in the
  ratio $A/a = ({{ bore|num }}/{{ pipe|num }})^2 = {{ area_ratio }}$. One swept volume is delivered in each revolution:

  $$Q = \frac{\pi \times {{ bore|si }}^2}{4} \times {{ stroke|si }} \times \frac{ {{ speed|num }} }{60}\ \mathrm{m^3/s} = {{ flow }}$$
  ---
  The column in the suction pipe, of length $l_s$, has the acceleration $(A/a)\,\omega^2r\cos\theta$ at a crank angle $\theta$. The head needed
  to accelerate it is maximum at the ends of a stroke, where the velocity and friction are zero:

  $$h_{as} = \frac{l_s}{g}\,\frac{A}{a}\,\omega^2 r = \frac{ {{ suction_length|si }} }{9.81} \times {{ area_ratio }} \times {{ speed|num('rad/s', 4) }}^2 \times {{ crank|si }} = {{ suction_inertia }}$$
  ---
  At the start of suction the absolute head is the atmospheric head less the lift and the acceleration head:
  ${{ atmosphere|si }} - {{ suction_lift|si }} - {{ suction_inertia|si }} = {{ suction_start }}$.
  Friction is maximum at mid-stroke, where $v = (A/a)\,\omega r = {{ area_ratio }} \times {{ speed|num('rad/s', 4) }} \times {{ crank|si }} = {{ peak_velocity }}$:

  $$h_{fs} = \frac{fl_sv^2}{2gd} = \frac{ {{ friction_factor }} \times {{ suction_length|si }} \times {{ peak_velocity|si }}^2}{2 \times 9.81 \times {{ pipe|si }} } = {{ suction_friction }}$$
  ---
  The acceleration head is proportional to the length of the pipe, so on the delivery side
  $h_{ad} = {{ suction_inertia|si }} \times {{ delivery_length|si }}/{{ suction_length|si }} = {{ delivery_inertia }}$. At the end of delivery the column is
  decelerating, so this is subtracted from the atmospheric head plus the lift:
  ${{ atmosphere|si }} + {{ delivery_lift|si }} - {{ delivery_inertia|si }} = {{ delivery_end }}$.
  ---
  The maximum friction head in the delivery pipe is $h_{fd} = {{ suction_friction|si }} \times {{ delivery_length|si }}/{{ suction_length|si }} = {{ delivery_friction }}$.
  Acceleration takes no net work, and the parabolic friction head averages two thirds of its maximum. So the mean head is

  $$H = {{ suction_lift|si }} + {{ delivery_lift|si }} + \tfrac{2}{3} \times ({{ suction_friction|si }} + {{ delivery_friction|si }}) = {{ mean_head }}$$

  $$P = \rho g Q H = {{ density|si }} \times 9.81 \times {{ flow|si }} \times {{ mean_head|si }} = {{ power }}$$
  ---
  The head is minimum at the start of suction and at the end of delivery. Since $h_a \propto N^2$, it falls to {{ separation }} at

  $$N_s = {{ speed|num }} \times \sqrt{\frac{ {{ atmosphere|si }} - {{ suction_lift|si }} - {{ separation|si }} }{ {{ suction_inertia|si }} } } = {{ suction_limit|to('rpm') }}$$

  $$N_d = {{ speed|num }} \times \sqrt{\frac{ {{ atmosphere|si }} + {{ delivery_lift|si }} - {{ separation|si }} }{ {{ delivery_inertia|si }} } } = {{ delivery_limit|to('rpm') }}$$

  The lower, {{ greatest_speed }}, is the limit.
solution_figure: fluids.reciprocating_pump.indicator_diagram
examples:
  - source: The piston's travel differentiated numerically, the indicator diagram integrated with numpy, and the speed found at which its least head is 2.5 m.
    givens: {bore: 150 mm, pipe: 100 mm, stroke: 300 mm, speed: 35 rpm, suction_lift: 3 m, suction_length: 6 m, delivery_lift: 14 m, delivery_length: 30 m, friction_factor: 0.04}
    answers: {flow: 3.09251 L/s, suction_inertia: 2.773 m, suction_start: 4.527 m, suction_friction: 0.187177 m, delivery_end: 10.435 m, power: 538.451 W, greatest_speed: 43.8871 rpm}
