title: Sliding speed at the end of a slotted lever's swing
exams: [gate, ese]
difficulty: easy
level: direct
spare: [centre_distance]
givens:
  crank: {from: 120, to: 300, step: 10, unit: mm}
  centre_distance: {formula: 1.7 * crank, step: 50, unit: mm}
  crank_speed: {from: 4, to: 15, step: 1, unit: rad/s}
solver: machines.slider_crank.lever_at_end_of_swing
text: >
  The fixed pivots of a crank and slotted lever mechanism are {{ centre_distance }} apart. The crank
  $O_1B$, {{ crank }} long, rotates at {{ crank_speed }}. In the position shown it is at right angles
  to the lever.
figure: machines.slider_crank.lever_at_end_of_swing
ask:
  sliding_velocity:
    prompt: The speed of the block B relative to the slotted lever
    unit: m/s
    slips:
      - with: {crank: 2 * crank}
        why: The pin's speed is $\omega$ times the radius of its circle, not the diameter.
      - value: sliding_velocity * sqrt(1 - (crank / centre_distance)^2)
        why: That is the vertical component of the pin's velocity; all of it lies along the slot.
      - value: crank_speed * sqrt(centre_distance^2 - crank^2)
        why: The crank's angular speed goes with the crank's length, not with the distance $O_2B$.
      - value: sliding_velocity * crank / centre_distance
        why: That is the horizontal component of the pin's velocity; all of it lies along the slot.
solution: |
  The pin B moves at right angles to the crank, and so here exactly along the slot. It has no
  component across the lever, which is at rest at the end of its swing. Whatever the distance between the pivots, the whole velocity of the pin is the velocity of sliding:

  $$v_s = \omega r = {{ crank_speed|num }} \times {{ crank|si }} = {{ sliding_velocity }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {crank: 250 mm, crank_speed: 10 rad/s}
    answers: {sliding_velocity: 2.5 m/s}
