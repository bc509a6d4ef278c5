title: Carrier speed of a train with two suns
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  teeth_1: {of: [15, 16, 18, 20, 24], exact: true}
  teeth_2: {of: [36, 40, 42, 45, 48], exact: true}
  teeth_3: {of: [20, 22, 24, 25, 28, 30], exact: true}
  teeth_4: {formula: teeth_1 + teeth_2 - teeth_3, step: 1, exact: true}
  speed_1: {from: 60, to: 300, step: 30, unit: rpm}
  speed_4: {from: -200, to: -40, step: 20, unit: rpm}
solver: machines.gear_trains.two_suns
require: [relative_speed_ratio >= 2]
figure: machines.gear_trains.two_suns
text: >
  Gears 1 and 4 of the epicyclic train shown are on separate, coaxial shafts. Gear 1 meshes with gear 2,
  and gear 4 with gear 3; gears 2 and 3 turn as one body in the carrier 5.
  Gears 1, 2, 3 and 4 have {{ teeth_1 }}, {{ teeth_2 }},
  {{ teeth_3 }} and {{ teeth_4 }} teeth. Seen from the left, gear 1 rotates clockwise at {{ speed_1 }} and gear 4
  anticlockwise at {{ speed_4|abs }}. Take clockwise as positive.
ask:
  relative_speed_ratio:
    prompt: The ratio of angular velocities $(\omega_1 - \omega_5)/(\omega_4 - \omega_5)$
    decimals: 2
  carrier_speed:
    prompt: The angular velocity of the carrier, with its sign,
    unit: rpm
    decimals: 1
    marks: 3
    follows: (relative_speed_ratio * speed_4 - speed_1) / (relative_speed_ratio - 1)
    slips:
      - value: (relative_speed_ratio * speed_4 + speed_1) / (relative_speed_ratio + 1)
        why: This takes the ratio relative to the carrier as negative; two external meshes reverse the sense twice, so it is positive.
      - value: (speed_4 - relative_speed_ratio * speed_1) / (1 - relative_speed_ratio)
        why: Speeds vary inversely as the teeth, so the ratio is $z_2z_4/(z_1z_3)$, not its reciprocal.
      - with: {speed_4: -speed_4}
        why: This takes the speed of gear 4 as positive; it rotates anticlockwise, so its speed is negative.
      - value: carrier_speed - speed_1
        why: That is the speed of the carrier relative to gear 1.
      - value: relative_speed_ratio * speed_4 - speed_1
        why: The carrier's speed appears on both sides of the equation, so this must still be divided by the ratio less 1.
parts:
  - Find the ratio of the angular velocity of gear 1 to that of gear 4, both relative to the carrier. Determine the speed of the carrier and its sense of rotation.
solution: |
  Seen from the carrier, the train is an ordinary compound one with two external meshes:

  $$\frac{\omega_1 - \omega_5}{\omega_4 - \omega_5} = \left(-\frac{z_2}{z_1}\right)\left(-\frac{z_4}{z_3}\right) = \frac{ {{ teeth_2 }} \times {{ teeth_4 }} }{ {{ teeth_1 }} \times {{ teeth_3 }} } = {{ relative_speed_ratio }}$$
  ---
  Call this ratio $k$, and solve $\omega_1 - \omega_5 = k(\omega_4 - \omega_5)$:

  $$\omega_5 = \frac{k\omega_4 - \omega_1}{k - 1} = \frac{ {{ relative_speed_ratio }} \times {{ speed_4|num }} - {{ speed_1|num }} }{ {{ relative_speed_ratio }} - 1} = {{ carrier_speed }}$$

  [[long: The minus sign shows that the carrier rotates anticlockwise.]]
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {teeth_1: 15, teeth_2: 45, teeth_3: 20, teeth_4: 40, speed_1: 60 rpm, speed_4: -120 rpm}
    answers: {relative_speed_ratio: 6, carrier_speed: -156 rpm}
