title: Teeth of a planetary set from its speeds
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  sun_teeth: {from: 40, to: 80, step: 4, exact: true}
  planet_size: {from: 18, to: 36, step: 2, exact: true}
  speed_per_tooth: {of: [1.5, 2, 2.5, 3, 5], unit: rpm, exact: true}
  arm_speed: {formula: speed_per_tooth * (sun_teeth + 2 * planet_size), unit: rpm, exact: true}
  ring_speed: {formula: arm_speed + speed_per_tooth * sun_teeth, unit: rpm, exact: true}
unprinted: [planet_size, speed_per_tooth]
solver: machines.gear_trains.planetary_teeth
figure: machines.gear_trains.simple_planetary
text: >
  The sun of the planetary set shown has {{ sun_teeth }} teeth and is fixed. When the ring is driven at
  {{ ring_speed }}, the arm rotates in the same direction at {{ arm_speed }}. All the gears are standard spur gears of
  one module.
ask:
  ring_teeth:
    prompt: The number of teeth on the ring
    options_between: [sun_teeth, 10 * ring_teeth]
    marks: 3
  planet_teeth:
    prompt: The number of teeth on the planet
    follows: (ring_teeth - sun_teeth) / 2
    slips:
      - value: 2 * planet_teeth
        why: The ring's diameter exceeds the sun's by two planet diameters, so the difference is halved.
      - value: round_to(sun_teeth * (ring_speed / arm_speed - 1) / 2, 1)
        why: This takes $z_r/z_s = N_r/N_a$; the ratio of the teeth applies to speeds relative to the arm, not to absolute speeds.
      - value: planet_teeth / 2
        why: This takes $z_r = z_s + 4z_p$; the ring's radius exceeds the sun's by one planet diameter, not two.
      - value: ring_teeth
        why: That is the number of teeth on the ring; the planet's follows from $z_r = z_s + 2z_p$.
      - value: (ring_teeth + sun_teeth) / 2
        why: This adds the teeth of the ring and the sun; the planet fills the gap between them, so they are subtracted.
parts:
  - Determine the numbers of teeth on the ring and on the planet.
solution: |
  Let the subscripts $r$, $a$, $s$ and $p$ denote the ring, arm, sun and planet. Relative to the arm, the planet is an idler, and the ring and the sun turn opposite ways:

  $$\frac{N_r - N_a}{0 - N_a} = -\frac{z_s}{z_r}$$

  $$z_r = \frac{z_sN_a}{N_r - N_a} = \frac{ {{ sun_teeth }} \times {{ arm_speed|num }} }{ {{ ring_speed|num }} - {{ arm_speed|num }} } = {{ ring_teeth }}$$
  ---
  The ring's pitch diameter spans the sun and two planets. With one module, $z_r = z_s + 2z_p$:

  $$z_p = \frac{ {{ ring_teeth }} - {{ sun_teeth }} }{2} = {{ planet_teeth }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {sun_teeth: 80, ring_speed: 300 rpm, arm_speed: 180 rpm}
    answers: {ring_teeth: 120, planet_teeth: 20}
