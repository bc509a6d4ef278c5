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
  Oil is in fully developed laminar flow in a pipe of diameter {{ diameter }}. Its velocity at a distance of {{ wall }} from the wall is
  {{ reading }}.
ask:
  flow:
    prompt: The discharge
    unit: L/s
    decimals: 2
    slips:
      - value: 2 * flow
        why: This multiplies the area by the maximum velocity; the mean velocity is half of it.
      - value: reading * pi * diameter^2 / 4
        why: This takes the given local velocity as the mean velocity.
      - value: flow * 4 / 3
        why: The mean is two-thirds of the maximum between plates, but half in a pipe.
      - value: reading * pi * diameter^2 / 8
        why: This takes the given velocity as the maximum, but the point is not on the axis.
      - with: {wall: diameter / 2 - wall}
        why: The radius is measured from the axis, not from the wall.
solution: |
  The laminar profile is $u = u_{\max}[1 - (2r/D)^2]$, where $r$ is measured from the axis. The given point is at
  $r = {{ diameter|num }}/2 - {{ wall|num }} = {{ radius }}$, so

  $$u_{\max} = \frac{u}{1 - (2r/D)^2} = \frac{ {{ reading|si }} }{1 - (2 \times {{ radius|num }}/{{ diameter|num }})^2} = {{ peak }}$$
  ---
  The mean velocity in laminar pipe flow is half the maximum, so

  $$Q = \frac{u_{\max}}{2}\,\frac{\pi D^2}{4} = \frac{ {{ peak|si }} }{2} \times \frac{\pi \times {{ diameter|si }}^2}{4}\ \mathrm{m^3/s} = {{ flow }}$$
examples:
  - source: A parabola in the distance from the wall, fitted to the reading and integrated by quad.
    givens: {diameter: 120 mm, share: 0.2, wall: 25 mm, reading: 1.2 m/s}
    answers: {flow: 10.2859 L/s}
