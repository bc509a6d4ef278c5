title: Head of a centrifugal pump from its outlet triangle
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  diameter: {of: [250, 300, 350, 400], unit: mm}
  width: {of: [16, 20, 25], unit: mm}
  speed: {of: [960, 1200, 1450], unit: rpm}
  vane_angle: {of: [25, 30, 35], unit: degree}
  flow: {from: 40, to: 100, step: 10, unit: L/s}
  efficiency: {of: [75, 80, 85], unit: '%'}
  density: 1000 kg/m^3
solver: fluids.turbomachinery.centrifugal_pump
require: [0.12 < flow_speed / tip_speed < 0.22]
text: >
  The impeller of a centrifugal pump is {{ diameter }} in diameter and {{ width }} wide at its outlet, where the
  vanes are curved backwards at {{ vane_angle }} to the tangent. At {{ speed }} it delivers {{ flow }} of water
  [[power: (density {{ density }})]] with a manometric efficiency of {{ efficiency }}. The water enters without whirl.
  Neglect slip, leakage and the thickness of the vanes, and take $g = 9.81\ \text{m/s}^2$.
ask:
  tip_speed: {prompt: The peripheral speed of the impeller at outlet, unit: m/s, decimals: 1, marks: 2}
  flow_speed: {prompt: The radial velocity of flow at outlet, unit: m/s, decimals: 2, marks: 2}
  whirl:
    prompt: The whirl velocity at outlet
    unit: m/s
    decimals: 2
    marks: 4
    follows: tip_speed - flow_speed / tan(vane_angle)
  head:
    prompt: The manometric head
    unit: m
    decimals: 1
    within: [10.5, 80]
    marks: 4
    follows: efficiency * tip_speed * whirl / g
    slips:
      - {value: euler_head, why: That is the Euler head; the manometric efficiency has not been applied.}
      - {value: efficiency * tip_speed * (2 * tip_speed - whirl) / g, why: 'Backward-curved vanes make the whirl less than the tip speed, not greater.'}
      - {value: head / 2, why: 'The Euler head is $uV_w/g$, with no 2 in the denominator.'}
      - {with: {vane_angle: 90° - vane_angle}, why: 'The vane angle is measured from the tangent, not from the radius.'}
  power:
    prompt: The rate at which the impeller does work on the water, hydraulic losses included,
    unit: kW
    marks: 3
    follows: density * flow * tip_speed * whirl
parts:
  - prompt: Derive an expression for the work done by the impeller of a centrifugal pump per unit weight of liquid.
    points:
      - each: 1.5
        of:
          - text: The torque is the rate of increase of angular momentum, $\rho Q(V_{w2}r_2 - V_{w1}r_1)$.
            terms: [torque, angular momentum | moment of momentum]
          - text: Multiplying by $\omega$ and dividing by $\rho gQ$ gives the Euler head $(V_{w2}u_2 - V_{w1}u_1)/g$.
            terms: [angular velocity | angular speed | omega | ω, euler | dividing]
    answer: |
      Let the liquid enter at a radius $r_1$ with a whirl velocity $V_{w1}$, and leave at $r_2$ with $V_{w2}$. For a discharge $Q$, the torque
      on the liquid equals the rate of increase of its angular momentum:

      $$T = \rho Q\,(V_{w2}r_2 - V_{w1}r_1)$$

      The power is the torque times the angular velocity $\omega$. With the blade speed $u = \omega r$,

      $$P = \rho Q\,(V_{w2}u_2 - V_{w1}u_1)$$

      Dividing by the weight flow $\rho gQ$ gives the work per unit weight, or Euler head:

      $$H_e = \frac{V_{w2}u_2 - V_{w1}u_1}{g}$$
  - prompt: Sketch the velocity triangle at the outlet, and calculate the blade, flow and whirl velocities there.
    asks: [tip_speed, flow_speed, whirl]
    points:
      - sketch: true
        of:
          - The blade, relative and absolute velocities, forming a closed triangle.
          - The vane angle and the flow and whirl components marked.
  - prompt: Determine the manometric head and the power that the impeller gives to the water, including that spent in hydraulic losses.
    asks: [head, power]
solution: |
  The speed of the vane tips, and by continuity the radial velocity through the rim, are

  $$u_2 = \frac{\pi DN}{60} = \frac{\pi \times {{ diameter|si }} \times {{ speed|num }} }{60} = {{ tip_speed }}$$

  $$V_{f2} = \frac{Q}{\pi Db} = \frac{ {{ flow|si }} }{\pi \times {{ diameter|si }} \times {{ width|si }} } = {{ flow_speed }}$$
  ---
  The relative velocity $V_{r2}$ lies along the backward-curved vanes, so the whirl component of the absolute velocity $V_2$ is less than $u_2$:

  $$V_{w2} = u_2 - \frac{V_{f2}}{\tan\beta_2} = {{ tip_speed|si }} - \frac{ {{ flow_speed|si }} }{\tan {{ vane_angle }} } = {{ whirl }}$$
  ---
  With no whirl at entry, the work done on a unit weight of water is the Euler head:

  $$H_e = \frac{u_2V_{w2}}{g} = \frac{ {{ tip_speed|si }} \times {{ whirl|si }} }{9.81} = {{ euler_head }}$$
  ---
  The manometric efficiency is the fraction of this head that the pump delivers:

  $$H_m = \eta_m H_e = {{ efficiency|si }} \times {{ euler_head|si }} = {{ head }}$$
  ---
  The impeller gives the whole Euler head to the water, so

  $$P = \rho gQH_e = {{ density|si }} \times 9.81 \times {{ flow|si }} \times {{ euler_head|si }}\ \text{W} = {{ power }}$$
solution_figure: fluids.turbomachinery.pump_outlet_triangle
examples:
  - source: The three-square form of Euler's equation, from the absolute, blade and relative speeds.
    givens: {diameter: 300 mm, width: 20 mm, speed: 1450 rpm, vane_angle: 30 degree, flow: 60 L/s, efficiency: 80 %}
    answers: {head: 32.065 m, power: 23.592 kW}
  - source: >-
      The relative velocity along the vanes that carries the discharge, found with scipy and added to the blade
      velocity.
    givens: {diameter: 300 mm, width: 20 mm, speed: 1450 rpm, vane_angle: 30 degree, flow: 60 L/s, efficiency: 80 %}
    answers: {tip_speed: 22.777 m/s, flow_speed: 3.1831 m/s, whirl: 17.263 m/s}
