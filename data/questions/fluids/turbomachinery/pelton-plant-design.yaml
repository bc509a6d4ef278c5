title: Pelton plant with its penstock
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: pelton
givens:
  gross: {from: 300, to: 500, step: 50, unit: m}
  length: {from: 800, to: 1600, step: 200, unit: m}
  pipe: {of: [0.8, 0.9, 1], unit: m}
  flow: {from: 1.5, to: 3, step: 0.25, unit: m^3/s}
  friction: {of: [0.016, 0.02]}
  speed: {of: [375, 500], unit: rpm}
  retained: {of: [0.85, 0.9]}
  deflection: {of: [160, 165], unit: degree}
let:
  head: {formula: gross - 8 * friction * length * flow^2 / (pi^2 * g * pipe^5), unit: m}
  jet: {formula: 0.98 * sqrt(2 * g * head), unit: m/s}
  nozzle: {formula: sqrt(2 * flow / (pi * jet)), unit: mm}
  bucket: {formula: 0.46 * jet, unit: m/s}
  wheel: {formula: 2 * bucket / speed, unit: m}
  power: {formula: 1000 kg/m^3 * flow * bucket * (jet - bucket) * (1 - retained * cos(deflection)), unit: kW}
  efficiency: {formula: power / (1000 kg/m^3 * g * flow * head), unit: '%'}
require:
  - head > 0.9 * gross
  - wheel > 10 * nozzle
forms: [long]
text: |
  A two-jet Pelton wheel runs at {{ speed }} and takes {{ flow }} under a gross head of {{ gross }}. Its penstock is
  {{ length }} long and {{ pipe }} in diameter, with a Darcy friction factor of {{ friction }}. The nozzles have a
  coefficient of velocity of 0.98, and the buckets move at 0.46 times the jet velocity. They deflect the water through
  {{ deflection }} and reduce its relative velocity to {{ retained }} times its value at inlet. Take the density as 1000 kg/m³
  and $g = 9.81\ \mathrm{m/s^2}$.
ask:
  head:
    prompt: The net head
    unit: m
    decimals: 1
    marks: 3
  jet:
    prompt: The speed of the jets
    unit: m/s
    decimals: 1
    marks: 2
    follows: 0.98 * sqrt(2 * g * head)
  nozzle:
    prompt: The diameter of each jet
    unit: mm
    decimals: 0
    marks: 3
    follows: sqrt(2 * flow / (pi * jet))
  wheel:
    prompt: The pitch diameter of the wheel
    unit: m
    decimals: 2
    marks: 3
    follows: 2 * (0.46 * jet) / speed
  power:
    prompt: The power given to the runner
    unit: kW
    decimals: 0
    marks: 5
    slips:
      - value: power / 2
        why: The whole discharge of both jets acts on the wheel.
      - with: {deflection: 180° - deflection}
        why: The water is turned back, so the two components of whirl add.
      - value: power * 0.54
        why: The wheel as a whole intercepts the full discharge.
    follows: 1000 kg/m^3 * flow * (0.46 * jet) * (jet - (0.46 * jet)) * (1 - retained * cos(deflection))
  efficiency:
    prompt: The hydraulic efficiency
    unit: '%'
    decimals: 1
    marks: 2
    follows: power / (1000 kg/m^3 * g * flow * head)
parts:
  - prompt: Determine the net head, and the diameters of the jets and the wheel.
    asks: [head, jet, nozzle, wheel]
  - prompt: Calculate the power given to the runner, and the hydraulic efficiency based on the net head.
    asks: [power, efficiency]
  - prompt: Explain how the speed of such a wheel is held constant when the load on it falls suddenly.
    points:
      - each: 1
        of:
          - {text: A governor senses the rise in speed and drives a servomotor., terms: [governor, servomotor | servo | relay]}
          - {text: A deflector at once diverts the jet from the buckets., terms: [deflector]}
          - {text: 'The spear then closes slowly, to avoid water hammer.', terms: [spear | needle, hammer]}
    answer: |
      When the load falls, the wheel accelerates. A governor senses the rise in speed and admits oil under pressure to a servomotor,
      which must reduce the flow striking the buckets.

      The nozzles cannot be closed quickly, because stopping the long column in the penstock would cause severe water hammer. So a deflector first
      swings into each jet and diverts part of it away from the buckets. The spear then advances slowly into the nozzle, reducing the area of the jet
      at almost constant velocity, and the deflector withdraws as the discharge comes to match the new load.
solution: |
  The net head is the gross head less the friction loss $8fLQ^2/(\pi^2gD_p^5)$ in the penstock, of diameter $D_p$:

  $$H = {{ gross|si }} - \frac{8 \times {{ friction }} \times {{ length|si }} \times {{ flow|si }}^2}{\pi^2 \times 9.81 \times {{ pipe|si }}^5} = {{ head }}$$
  ---
  The jets move at $V = C_v\sqrt{2gH} = 0.98\sqrt{2 \times 9.81 \times {{ head|si }} } = {{ jet }}$.
  ---
  Each jet carries half the discharge, $Q/2 = \pi d^2V/4$, so its diameter is
  $d = \sqrt{2Q/(\pi V)} = \sqrt{2 \times {{ flow|si }}/(\pi \times {{ jet|si }})}\ \mathrm{m} = {{ nozzle }}$.
  ---
  The buckets move at $u = 0.46 \times {{ jet|si }} = {{ bucket }}$, so the pitch diameter of the wheel is
  $D = 60u/(\pi N) = 60 \times {{ bucket|si }}/(\pi \times {{ speed|num }}) = {{ wheel }}$.
  ---
  The relative velocity $V - u$ is reduced by the factor $k$ and deflected through $\theta$, so the change of whirl is $(V - u)(1 - k\cos\theta)$.
  By Euler's turbine equation, $P = \rho Qu(V - u)(1 - k\cos\theta)$:

  $$P = 1000 \times {{ flow|si }} \times {{ bucket|si }}\,({{ jet|si }} - {{ bucket|si }})(1 - {{ retained }}\cos {{ deflection }})\ \mathrm{W} = {{ power }}$$
  ---
  With $P$ in kW and $\rho g = 9.81$ kN/m³, the hydraulic efficiency is $P/(\rho gQH) = {{ power|num }}/(9.81 \times {{ flow|si }} \times {{ head|si }}) = {{ efficiency }}$.
examples:
  - source: 'An energy audit: the jet''s energy less the bucket''s friction and the energy of the leaving water.'
    givens: {gross: 450 m, length: 1400 m, pipe: 0.9 m, flow: 2.75 m^3/s, friction: 0.02, speed: 500 rpm, retained: 0.85, deflection: 165
        degree}
    answers: {head: 420.37 m, jet: 89.0003 m/s, nozzle: 140.253 mm, wheel: 1.5638 m, power: 9853.39 kW, efficiency: 86.8865 %}
