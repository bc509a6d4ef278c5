title: Ring speed of a train with a compound planet
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  teeth_2: {of: [18, 20, 24, 28, 30], exact: true}
  teeth_3: {of: [20, 24, 26, 30], exact: true}
  teeth_4: {of: [18, 22, 28, 32, 36], exact: true}
  teeth_5: {formula: teeth_2 + teeth_3 + teeth_4, step: 1, exact: true}
  sun_speed: {from: 50, to: 150, step: 10, unit: rad/s}
  arm_speed: {from: -90, to: -20, step: 10, unit: rad/s}
solver: machines.gear_trains.sun_and_ring
figure: machines.gear_trains.sun_and_ring
text: >
  In the train shown, the arm carries gears 3 and 4, which are fixed to each other. Gear 3 meshes with the
  sun 2, and gear 4 with the internal gear 5. The numbers of teeth are $z_2 = {{ teeth_2 }}$,
  $z_3 = {{ teeth_3 }}$, $z_4 = {{ teeth_4 }}$ and $z_5 = {{ teeth_5 }}$. Viewed from the left, the sun is driven
  at {{ sun_speed }} clockwise and the arm at {{ arm_speed|abs }} anticlockwise.
ask:
  ring_speed:
    prompt: The angular velocity of gear 5, counted positive when clockwise,
    unit: rad/s
    decimals: 1
    marks: 4
    slips:
      - value: arm_speed - train_value * (sun_speed - arm_speed)
        why: This takes the train value as positive; only the external mesh reverses the sense, so it is negative.
      - with: {arm_speed: -arm_speed}
        why: This takes the arm's speed as positive; it rotates anticlockwise, so its speed is negative.
      - value: ring_speed - arm_speed
        why: That is the speed relative to the arm; the arm's own speed must be added.
      - value: arm_speed + (sun_speed - arm_speed) / train_value
        why: The ratio of teeth is inverted; the train value is driving teeth over driven teeth, $z_2z_4/(z_3z_5)$.
      - value: arm_speed - teeth_2 / teeth_5 * (sun_speed - arm_speed)
        why: Gears 3 and 4 form a compound planet, so their teeth do not cancel as an idler's would.
solution: |
  Relative to the arm, the external mesh reverses the sense and the internal mesh does not. With the arm speed $\omega_a$, the train value is

  $$e = \frac{\omega_5 - \omega_a}{\omega_2 - \omega_a} = -\frac{z_2z_4}{z_3z_5} = -\frac{ {{ teeth_2 }} \times {{ teeth_4 }} }{ {{ teeth_3 }} \times {{ teeth_5 }} } = {{ train_value }}$$

  With clockwise positive, $\omega_5 = \omega_a + e(\omega_2 - \omega_a)$:

  $$\omega_5 = -{{ arm_speed|abs|num }} - {{ train_value|abs }}({{ sun_speed|num }} + {{ arm_speed|abs|num }}) = {{ ring_speed }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {teeth_2: 20, teeth_3: 24, teeth_4: 32, teeth_5: 80, sun_speed: 100 rad/s, arm_speed: -80 rad/s}
    answers: {ring_speed: -140 rad/s}
