title: Coupler speed with the crank in line with the frame
exams: [gate]
difficulty: medium
level: insight
spare: [coupler, rocker]
givens:
  crank: {from: 40, to: 100, step: 10, unit: mm}
  frame: {from: 100, to: 240, step: 20, unit: mm}
  coupler: {formula: 0.87 * (crank + frame), step: 10, unit: mm}
  rocker: {formula: 0.56 * (crank + frame), step: 10, unit: mm}
  crank_speed: {from: 4, to: 20, step: 1, unit: rad/s}
solver: machines.four_bar.crank_along_frame
require:
  - 1.5 <= frame / crank <= 3.5
  # Grashof's condition, without which AB is not a crank.
  - crank + coupler + 5 mm < frame + rocker
text: >
  A four-bar chain has a fixed link AD of {{ frame }}, a crank AB of {{ crank }}, a coupler BC of
  {{ coupler }} and a link CD of {{ rocker }}. The crank rotates at {{ crank_speed }}. At the instant
  shown, B, A and D lie in one straight line.
figure: machines.four_bar.crank_along_frame
ask:
  coupler_angular_velocity:
    prompt: The angular speed of the coupler
    unit: rad/s
    decimals: 2
    slips:
      - value: pin_velocity / coupler
        why: The coupler turns about its instantaneous centre D, not about C.
      - value: pin_velocity / frame
        why: The distance from B to the instantaneous centre is BD, not AD.
      - value: pin_velocity / rocker
        why: The velocity of B is divided by its own distance from the instantaneous centre, not by that of C.
      - value: crank_speed
        why: The two links have the same linear velocity at the pin B, not the same angular velocity.
solution: |
  The coupler's instantaneous centre is where the lines AB and DC meet. AB lies along the frame, so
  that point is D itself, whatever the lengths of BC and CD, and $BD = {{ crank|num }} + {{ frame|num }} = {{ pin_to_pivot }}$. The pin B
  has the same velocity on the crank and on the coupler, $\omega_{AB} \cdot AB = \omega_{BC} \cdot BD$:

  $$\omega_{BC} = \frac{\omega_{AB} \cdot AB}{BD} = \frac{ {{ crank_speed|num }} \times {{ crank|num }} }{ {{ pin_to_pivot|num }} } = {{ coupler_angular_velocity }}$$
examples:
  - source: Computed by a separate script, written apart from the solver.
    givens: {crank: 100 mm, frame: 100 mm, coupler: 141.42 mm, rocker: 141.42 mm, crank_speed: 2 rad/s}
    answers: {coupler_angular_velocity: 1 rad/s}
