title: Power and efficiency of a Pelton wheel
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: pelton
givens:
  head: {from: 200, to: 500, step: 50, unit: m}
  flow: {from: 0.4, to: 1, step: 0.1, unit: m^3/s}
  nozzle_coefficient: {of: [0.97, 0.98]}
  speed: {of: [375, 500, 600], unit: rpm}
  diameter: {formula: 0.92 * sqrt(2 * g * head) / speed, step: 0.1, unit: m}
  deflection: {of: [160, 165], unit: degree}
  retained: {of: [85, 88, 90], unit: '%'}
  density: 1000 kg/m^3
solver: fluids.turbomachinery.pelton_wheel
require: [diameter > 10 * sqrt(4 * flow / (pi * jet_speed))]
text: >
  A single-jet Pelton wheel of pitch diameter {{ diameter }} runs at {{ speed }} and takes {{ flow }} of water
  under a net head of {{ head }}. The nozzle has a coefficient of velocity of {{ nozzle_coefficient }}. The buckets
  deflect the jet through {{ deflection }}, and friction reduces the relative velocity to {{ retained }} of its value at entry.
  Take the density of water as {{ density }} and $g = 9.81\ \text{m/s}^2$.
ask:
  jet_speed: {prompt: The velocity of the jet, unit: m/s, decimals: 1, marks: 2}
  bucket_speed: {prompt: The speed of the buckets, unit: m/s, decimals: 1, marks: 2}
  whirl_change:
    prompt: The magnitude of the change in whirl velocity across the buckets
    unit: m/s
    decimals: 1
    marks: 4
    follows: (jet_speed - bucket_speed) * (1 - retained * cos(deflection))
  power:
    prompt: The power that the water gives to the runner
    unit: kW
    decimals: 0
    marks: 3
    follows: density * flow * bucket_speed * whirl_change
    slips:
      - {value: density * g * flow * head, why: 'That is the power available at the nozzle, before any loss.'}
      - {with: {retained: 1}, why: Friction in the buckets was left out.}
      - {value: power * relative_speed / jet_speed, why: 'The wheel as a whole receives all the flow, not the reduced flow that reaches one moving vane.'}
      - {value: density * flow * bucket_speed * relative_speed, why: That treats the buckets as flat plates; they also throw the water back.}
      - with: {nozzle_coefficient: 1, retained: 1}
        why: The losses in the nozzle and in the buckets were both left out.
  efficiency:
    prompt: The hydraulic efficiency, based on the net head,
    unit: '%'
    decimals: 1
    marks: 3
    follows: power / (density * g * flow * head)
parts:
  - prompt: Sketch the velocity triangles at the inlet and outlet of a bucket.
    points:
      - sketch: true
        of:
          - At inlet, the jet, bucket and relative velocities along one line.
          - At outlet, the triangle with the bucket angle and the whirl marked.
    answer: >-
      At inlet the jet and bucket velocities are collinear, so the triangle reduces to a straight line. At outlet the
      relative velocity lies along the tip of the bucket, and adding the bucket velocity to it gives the absolute velocity.
  - prompt: Calculate the power developed by the runner and the hydraulic efficiency, based on the net head.
    asks: [jet_speed, bucket_speed, whirl_change, power, efficiency]
  - prompt: Show that, for a given jet, the power is maximum when the buckets move at half the velocity of the jet.
    points:
      - of:
          - text: The power is proportional to $u(V_1 - u)$.
            terms: [proportional | varies]
          - text: Its derivative with respect to $u$ vanishes at $u = V_1/2$.
            terms: [derivative | differentiate | differentiating, zero | vanishes]
    answer: >-
      The power is $P = \rho Qu(V_1 - u)(1 - k\cos\theta)$, which for a given jet and bucket is proportional to
      $u(V_1 - u)$. Its derivative, $V_1 - 2u$, is zero at $u = V_1/2$. The second derivative is negative, so this is
      a maximum.
solution: |
  The nozzle turns the net head into the velocity of the jet, and the buckets move with the pitch circle:

  $$V_1 = C_v\sqrt{2gH} = {{ nozzle_coefficient }} \times \sqrt{2 \times 9.81 \times {{ head|si }} } = {{ jet_speed }}$$

  $$u = \frac{\pi DN}{60} = \frac{\pi \times {{ diameter|si }} \times {{ speed|num }} }{60} = {{ bucket_speed }}$$
  ---
  The water meets the buckets at $V_{r1} = V_1 - u = {{ jet_speed|si }} - {{ bucket_speed|si }} = {{ relative_speed }}$ and leaves at $V_{r2} = kV_{r1}$,
  with $k = {{ retained|si }}$, deflected through $\theta$. Its absolute velocity $V_2$ at outlet then has the whirl component
  $u + kV_{r1}\cos\theta$, against $V_1 = u + V_{r1}$ at inlet. The change in whirl velocity is

  $$\Delta V_w = V_{r1}(1 - k\cos\theta) = {{ relative_speed|si }} \times (1 - {{ retained|si }} \cos {{ deflection }}) = {{ whirl_change }}$$
  ---
  The wheel as a whole receives all the flow. By Euler's turbine equation,

  $$P = \rho Qu\,\Delta V_w = {{ density|si }} \times {{ flow|si }} \times {{ bucket_speed|si }} \times {{ whirl_change|si }}\ \text{W} = {{ power }}$$
  ---
  The hydraulic efficiency compares this with the power of the water at the net head:

  $$\eta_h = \frac{P}{\rho gQH} = \frac{ {{ power|num }} \times 10^3}{ {{ density|si }} \times 9.81 \times {{ flow|si }} \times {{ head|si }} } = {{ efficiency }}$$
solution_figure: fluids.turbomachinery.pelton_triangles
examples:
  - source: An energy balance, the jet's kinetic energy less that at exit and that lost in the buckets.
    givens: {head: 300 m, flow: 0.8 m^3/s, nozzle_coefficient: 0.98, speed: 500 rpm, diameter: 1.3 m, deflection: 165 degree, retained: 90 %}
    answers: {power: 2094.5 kW, efficiency: 88.961 %}
  - source: The fall through the head integrated with scipy, and the triangles taken as complex vectors.
    givens: {head: 300 m, flow: 0.8 m^3/s, nozzle_coefficient: 0.98, speed: 500 rpm, diameter: 1.3 m, deflection: 165 degree, retained: 90 %}
    answers: {jet_speed: 75.186 m/s, bucket_speed: 34.034 m/s, whirl_change: 76.927 m/s}
