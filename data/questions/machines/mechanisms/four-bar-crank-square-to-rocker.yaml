title: Four-bar with the crank square to the rocker
exams: [gate]
difficulty: medium
level: multi-step
givens:
  crank: {of: [15, 20, 25], unit: cm}
  rocker: {of: [30, 35, 40, 50], unit: cm}
  coupler_along_crank: {of: [15, 20, 24, 30], unit: cm}
  coupler_along_rocker: {of: [36, 40, 45, 50], unit: cm}
  rocker_speed: {from: 2, to: 8, step: 1, unit: rad/s}
solver: machines.four_bar.crank_square_to_rocker
text: >
  In the four-bar mechanism shown, A and D are fixed pivots, AB = {{ crank }} and CD = {{ rocker }}.
  At this instant AB is vertical and CD is horizontal; C is {{ coupler_along_crank }} above B and
  {{ coupler_along_rocker }} to its right. The link CD is rotating at {{ rocker_speed }}.
figure: machines.four_bar.crank_square_to_rocker
ask:
  coupler_speed: {prompt: The angular speed of the coupler BC, unit: rad/s, decimals: 2}
  crank_speed:
    prompt: The angular speed of AB
    unit: rad/s
    decimals: 2
    follows: coupler_speed * coupler_along_crank / crank
    slips:
      - value: rocker_pin_velocity / crank
        why: This gives B the same speed as C; only their components of velocity along BC are equal.
      - value: rocker_pin_velocity * coupler_along_rocker / coupler_along_crank / crank
        why: Speeds are proportional to the distances from the instantaneous centre; the ratio was inverted.
      - value: rocker_pin_velocity * coupler_along_crank / hypot(coupler_along_crank, coupler_along_rocker) / crank
        why: This takes the component of the velocity of C along BC as the whole velocity of B; it equals only the component of that velocity along BC.
      - value: crank_pin_velocity / (crank + coupler_along_crank)
        why: The velocity of B is divided by AB, not by the distance from A to the instantaneous centre.
parts:
  - Determine the angular speeds of the coupler BC and of the link AB.
solution: |
  AB and DC, produced, meet at the coupler's instantaneous centre I. It is directly above B and level
  with C, so IB = {{ coupler_along_crank }} and IC = {{ coupler_along_rocker }}. The pin C has the same
  velocity on CD and on the coupler, $\omega_{CD} \cdot CD = \omega_{BC} \cdot IC$:

  $$\omega_{BC} = \frac{\omega_{CD} \cdot CD}{IC} = \frac{ {{ rocker_speed|num }} \times {{ rocker|num }} }{ {{ coupler_along_rocker|num }} } = {{ coupler_speed }}$$

  ---
  In the same way, B belongs to both the coupler and AB:

  $$\omega_{AB} = \frac{\omega_{BC} \cdot IB}{AB} = \frac{ {{ coupler_speed|num }} \times {{ coupler_along_crank|num }} }{ {{ crank|num }} } = {{ crank_speed }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {crank: 20 cm, rocker: 40 cm, coupler_along_crank: 30 cm, coupler_along_rocker: 40 cm,
      rocker_speed: 2 rad/s}
    answers: {coupler_speed: 2 rad/s, crank_speed: 3 rad/s}
