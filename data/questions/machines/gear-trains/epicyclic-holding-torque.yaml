title: Torque that holds the sun of an epicyclic train
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  sun_teeth: {of: [36, 40, 45, 48, 54, 60, 72], exact: true}
  planet_teeth: {of: [18, 20, 24, 25, 30], exact: true}
  arm_speed: {from: 10, to: 40, step: 5, unit: rad/s}
  arm_torque: {of: [5, 10, 12, 15, 20, 24, 30, 40], unit: N·m}
solver: machines.gear_trains.fixed_sun
require: [sun_teeth >= 1.4 * planet_teeth]
figure: machines.gear_trains.fixed_sun
text: >
  An arm carries a planet with {{ planet_teeth }} teeth round a fixed sun with {{ sun_teeth }} teeth, as
  shown. A torque of {{ arm_torque }} drives the arm steadily at {{ arm_speed }}. Through a flexible
  coupling, the planet drives a load that turns at the planet's own absolute speed. Neglect losses and
  weight, and take the sense of the arm's rotation as positive.
ask:
  planet_speed: {prompt: The absolute angular velocity of the planet, unit: rad/s, decimals: 1}
  planet_torque:
    prompt: The torque that the load exerts on the planet, with its sign,
    unit: N·m
    decimals: 2
    follows: -arm_torque * arm_speed / planet_speed
  holding_torque:
    prompt: The torque that the frame exerts on the sun to hold it, with its sign,
    unit: N·m
    decimals: 2
    follows: -arm_torque - planet_torque
    slips:
      - value: -arm_torque * (1 - planet_teeth / sun_teeth)
        why: This finds the load torque from the planet's speed relative to the arm; the power depends on its absolute speed.
      - value: planet_torque - arm_torque
        why: The load torque opposes the driving torque, so their magnitudes are subtracted.
      - value: planet_torque
        why: That is the load torque on the planet; the sun takes the rest of the driving torque.
      - value: -arm_torque
        why: That balances the whole driving torque; the load takes part of it, and the frame supplies only the rest.
      - value: -holding_torque
        why: That is the torque of the sun on the frame; the frame's torque on the sun is opposite.
parts:
  - Determine the angular velocity of the planet, the torque of the load on it, and the torque needed to hold the sun.
solution: |
  Let the subscripts $a$, $p$ and $s$ denote the arm, planet and sun. Relative to the arm, the external mesh gives $(\omega_p - \omega_a)/(0 - \omega_a) = -z_s/z_p$, so

  $$\omega_p = \omega_a\left(1 + \frac{z_s}{z_p}\right) = {{ arm_speed|num }}\left(1 + \frac{ {{ sun_teeth }} }{ {{ planet_teeth }} }\right) = {{ planet_speed }}$$
  ---
  With no losses the net power is zero. The fixed sun does no work, so the torques on the arm and the planet satisfy $T_a\omega_a + T_p\omega_p = 0$:

  $$T_p = -\frac{ {{ arm_torque|num }} \times {{ arm_speed|num }} }{ {{ planet_speed|num }} } = {{ planet_torque }}$$
  ---
  At steady speed the three external torques sum to zero:

  $$T_s = -T_a - T_p = -{{ arm_torque|num }} - {{ planet_torque|num }} = {{ holding_torque }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {sun_teeth: 40, planet_teeth: 20, arm_speed: 10 rad/s, arm_torque: 5 N·m}
    answers: {planet_speed: 30 rad/s, planet_torque: -1.6667 N·m, holding_torque: -3.3333 N·m}
