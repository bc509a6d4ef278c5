title: Laminar discharge from one velocity reading
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  diameter: {from: 80, to: 200, step: 20, unit: mm}
  share: {of: [0.15, 0.2, 0.25, 0.3]}
  wall: {formula: share * diameter, step: 5, unit: mm}
  reading: {from: 0.4, to: 1.2, step: 0.1, unit: m/s}
let:
  radius: {formula: diameter / 2 - wall, unit: mm}
  peak: {formula: reading / (1 - (2 * radius / diameter)^2), unit: m/s}
  flow: {formula: peak / 2 * pi * diameter^2 / 4, unit: L/s}
text: |
  Oil is in fully developed laminar flow in a pipe of diameter {{ diameter }}. Its velocity {{ wall }} from the wall is
  {{ reading }}.
ask:
  flow:
    prompt: The discharge
    unit: L/s
    decimals: 2
    slips:
      - value: 2 * flow
        why: The mean velocity is half the velocity on the axis.
      - value: reading * pi * diameter^2 / 4
        why: The reading is a local velocity, not the mean.
      - value: flow * 4 / 3
        why: The mean is two-thirds of the maximum between plates, but half in a pipe.
      - value: reading * pi * diameter^2 / 8
        why: The reading is not the velocity on the axis.
      - with: {wall: diameter / 2 - wall}
        why: The radius is measured from the axis, not from the wall.
solution: |
  The profile is $u = U(1 - r^2/R^2)$, and the reading is at $r = {{ radius }}$. So
  $U = {{ reading|si }}/[1 - (2 \times {{ radius|num }}/{{ diameter|num }})^2] = {{ peak }}$.
  ---
  The mean velocity is half of that:

  $$Q = \frac{ {{ peak|si }} }{2} \times \frac{\pi \times {{ diameter|si }}^2}{4}\ \mathrm{m^3/s} = {{ flow }}$$
examples:
  - source: A parabola in the distance from the wall, fitted to the reading and integrated by quad.
    givens: {diameter: 120 mm, share: 0.2, wall: 25 mm, reading: 1.2 m/s}
    answers: {flow: 10.2859 L/s}
