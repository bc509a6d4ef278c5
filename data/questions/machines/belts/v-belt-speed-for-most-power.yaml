title: Greatest power of a V-belt
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: belt-most-power
givens:
  tension: {from: 500, to: 900, step: 50, unit: N}
  density:
    of: [0.25, 0.3, 0.35]
    unit: kg/m
  groove:
    of: [36, 38, 40]
    unit: degree
  wrap:
    of: [150, 160, 170]
    unit: degree
  friction:
    of: [0.15, 0.2]
  duty: {from: 30, to: 60, step: 5, unit: kW}
let:
  speed: {formula: sqrt(tension / (3 * density)), unit: m/s}
  ratio: exp(friction * wrap / sin(groove / 2))
  power: {formula: 2 * tension * (1 - 1 / ratio) * speed / 3, unit: kW}
  belts: ceil(duty / power)
text: 'A V-belt of mass {{ density }} may carry a maximum tension of {{ tension }}. [[power, belts: The groove angle is {{ groove }},
  the angle of wrap {{ wrap }} and the coefficient of friction {{ friction }}.]]'
parts:
  - prompt: Determine the belt speed for maximum power, and the number of belts needed to transmit {{ duty }} at that speed.
    asks: [speed, power, belts]
ask:
  speed:
    prompt: The belt speed for maximum power
    unit: m/s
    slips:
      - {value: sqrt(tension / density), why: At that speed centrifugal tension takes up the whole tension.}
      - {value: sqrt(tension / (2 * density)), why: 'The centrifugal tension is a third of the maximum, not half.'}
      - {value: sqrt(2 * tension / (9 * density)), why: 'The third is taken of the maximum tension, not of the driving tension.'}
      - {value: speed / sqrt(3), why: The factor 3 belongs under the root.}
  power: {prompt: The maximum power of one belt, unit: kW}
  belts: {prompt: 'The number of belts needed to transmit {{ duty }}', decimals: 0, tolerance: exact}
solution: |
  The power is greatest when the centrifugal tension is a third of the maximum tension:

  $$v = \sqrt{\frac{ {{ tension }} }{3 \times {{ density }} }} = {{ speed }}$$
  ---
  Wedging in the groove raises the ratio of tensions:

  $$\frac{T_1}{T_2} = \exp\frac{ {{ friction|num }} \times {{ wrap|si }} }{\sin({{ groove }}/2)} = {{ ratio }}$$
  ---
  Two thirds of the maximum tension is left for driving:

  $$P = \frac{2 \times {{ tension }}  \times \left(1 - \frac{1}{ {{ ratio }} }\right) \times {{ speed }} }{3} = {{ power }}$$
  ---
  The number of belts is the next whole number:

  $$n = \left\lceil \frac{ {{ duty|num }} }{ {{ power|num }} } \right\rceil = {{ belts }}$$
examples:
  - source: A numerical search over the belt speed.
    givens: {tension: 750 N, density: 0.25 kg/m, groove: 38 degree, wrap: 150 degree, friction: 0.2, duty: 55 kW}
    answers: {speed: 31.623 m/s, power: 12.645 kW, belts: 5}
