title: Closed cylinder of water spun about its axis
exams: [ese, rpsc]
difficulty: hard
level: multi-step
givens:
  diameter: {from: 0.3, to: 0.6, step: 0.1, unit: m}
  height: {from: 0.8, to: 1.2, step: 0.1, unit: m}
  gap: {of: [0.1, 0.15, 0.2], unit: m}
  speed: {from: 200, to: 400, step: 25, unit: rpm}
let:
  radius: {formula: diameter / 2, unit: m}
  omega: {formula: speed, unit: rad/s}
  touch: {formula: sqrt(4 * g * gap) / radius, unit: rpm}
  hollow: {formula: omega * radius * sqrt(gap / g), unit: m}
  dry: {formula: sqrt(2 * g * hollow) / omega, unit: m}
  corner: {formula: 1000 kg/m^3 * g * (height - hollow + omega^2 * radius^2 / (2 * g)), unit: kPa}
  bare: {formula: height * sqrt(g / gap) / radius, unit: rpm}
require:
  - speed > 1.3 * touch
  - hollow < 0.9 * height
forms: [long]
text: |
  A closed upright cylinder, {{ diameter }} in diameter and {{ height }} high, holds water under an air space {{ gap }}
  deep at atmospheric pressure. It is spun about its axis. Take the density of water as 1000 kg/m³ and
  $g = 9.81\ \mathrm{m/s^2}$.
ask:
  touch:
    prompt: The speed at which the water first touches the lid
    unit: rpm
    decimals: 1
    marks: 3
  hollow:
    prompt: The depth of the vertex below the lid
    unit: m
    decimals: 3
    marks: 4
    slips:
      - value: 2 * gap
        why: That holds only at the speed at which the water first touches the lid.
      - value: omega^2 * radius^2 / (2 * g)
        why: The surface meets the lid, not the wall.
      - value: omega^2 * radius^2 / (4 * g) + gap
        why: That holds for a tall open cylinder.
  dry:
    prompt: The radius of the dry circle on the lid
    unit: m
    decimals: 3
    marks: 2
    follows: sqrt(2 * g * hollow) / (speed)
  corner:
    prompt: The maximum gauge pressure
    unit: kPa
    decimals: 1
    marks: 4
    follows: 1000 kg/m^3 * g * (height - hollow + (speed)^2 * (diameter / 2)^2 / (2 * g))
  bare:
    prompt: The speed at which the base is first uncovered
    unit: rpm
    decimals: 0
    marks: 3
parts:
  - prompt: Find the speed at which the water first touches the lid.
    asks: [touch]
  - prompt: At {{ speed }}, determine the depth of the surface's lowest point below the lid, the radius of the dry part of the
      lid, and the maximum gauge pressure.
    asks: [hollow, dry, corner]
  - prompt: Calculate the speed at which the centre of the base is just uncovered.
    asks: [bare]
solution: |
  The surface is a paraboloid, $z = \omega^2r^2/2g$, and the air keeps its volume. The cylinder's radius is
  {{ radius }}. The water rises at the wall by half the paraboloid's height, so it touches the lid at
  $\omega = \sqrt{4 \times 9.81 \times {{ gap|si }} }/{{ radius|si }}$ rad/s, or {{ touch }}.
  ---
  At $\omega = {{ omega }}$ the air fills a paraboloid of depth $z$, with $r^2 = 2gz/\omega^2$ at the lid. Its volume is
  $\pi r^2z/2 = \pi R^2a$, for an air space $a$. So
  $z = \omega R\sqrt{a/g} = {{ omega|si }} \times {{ radius|si }}\sqrt{ {{ gap|si }}/9.81} = {{ hollow }}$.
  ---
  The dry circle has the radius $\sqrt{2 \times 9.81 \times {{ hollow|si }} }/{{ omega|si }} = {{ dry }}$.
  ---
  The pressure is greatest at the rim of the base:

  $$p = 9810\left({{ height|si }} - {{ hollow|si }} + \frac{ {{ omega|si }}^2 \times {{ radius|si }}^2}{2 \times 9.81}\right)\mathrm{Pa} = {{ corner }}$$
  ---
  The base is uncovered when $z$ equals the height: $\omega = {{ height|si }}\sqrt{9.81/{{ gap|si }} }/{{ radius|si }}$
  rad/s, or {{ bare }}.
examples:
  - source: The air's volume integrated over depth by quad, and matched to its volume at rest by brentq.
    givens: {diameter: 0.4 m, height: 1 m, gap: 0.15 m, speed: 325 rpm}
    answers: {touch: 115.838 rpm, hollow: 0.841692 m, dry: 0.119403 m, corner: 24.7192 kPa, bare: 386.127 rpm}
