title: Speed and torque of a driven gear
exams: [gate, ssc, diploma]
difficulty: easy
level: direct
givens:
  pinion_teeth: {of: [18, 20, 24, 25, 30, 32, 36, 40], exact: true}
  gear_teeth: {of: [48, 54, 60, 64, 72, 75, 80, 90, 96, 100, 120], exact: true}
  pinion_speed: {of: [600, 720, 900, 960, 1200, 1440], unit: rpm}
  pinion_torque: {from: 15, to: 90, step: 5, unit: N·m}
solver: machines.gears.reduction
require: [1.5 <= ratio <= 5.5]
text: >
  A motor [[gear_speed: running at {{ pinion_speed }}]] applies a torque of {{ pinion_torque }} to a pinion with
  {{ pinion_teeth }} teeth. The pinion turns a conveyor shaft through a spur gear with {{ gear_teeth }}
  teeth. Losses are negligible.
ask:
  gear_speed:
    prompt: The speed of the conveyor shaft
    unit: rpm
    decimals: 1
    options_between: [0, pinion_speed]
    marks: 1
  gear_torque:
    prompt: The torque delivered to the conveyor shaft
    unit: N·m
    decimals: 1
    marks: 1
    follows: pinion_torque * pinion_speed / gear_speed
    slips:
      - value: pinion_torque / ratio
        why: The speed falls in the ratio of the teeth; the torque rises in that ratio.
      - value: pinion_torque
        why: The gears share the same power and tooth force, not the same torque.
      - value: pinion_torque * ratio^2
        why: The square of the ratio is for referring inertia, not torque.
      - value: 2 * gear_torque
        why: The arm of the tooth force is the pitch radius of the gear, not its diameter.
parts:
  - Calculate the speed of the conveyor shaft and the torque delivered to it.
solution: |
  The same number of teeth of each wheel pass the pitch point in a minute, so

  $$N_2 = N_1\frac{z_1}{z_2} = {{ pinion_speed|num }} \times \frac{ {{ pinion_teeth }} }{ {{ gear_teeth }} } = {{ gear_speed }}$$

  ---
  With no losses the power is unchanged, $T_1N_1 = T_2N_2$, and the speeds vary inversely as the teeth. So

  $$T_2 = T_1\frac{z_2}{z_1} = {{ pinion_torque|num }} \times \frac{ {{ gear_teeth }} }{ {{ pinion_teeth }} } = {{ gear_torque }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {pinion_teeth: 40, gear_teeth: 120, pinion_speed: 1200 rpm, pinion_torque: 20 N·m}
    answers: {gear_speed: 400 rpm, gear_torque: 60 N·m}
