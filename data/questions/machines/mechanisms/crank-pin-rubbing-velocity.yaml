title: Rubbing velocity at a crank pin
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  crank: {of: [15, 18, 20, 24, 25, 30], unit: cm}
  rod: {of: [30, 36, 40, 45, 50, 60], unit: cm}
  crank_speed: {from: 8, to: 30, step: 2, unit: rad/s}
  pin_radius: {of: [1.5, 2, 2.5], unit: cm}
solver: machines.slider_crank.crank_square_to_rod
require: [1.3 < rod / crank <= 3]
text: >
  The crank OA of an in-line slider-crank is {{ crank }} long and rotates at {{ crank_speed }}. The
  connecting rod AB is {{ rod }} long, and the crank pin at A has a radius of {{ pin_radius }}.
  At the instant shown, the crank and the rod are at right angles.
figure: machines.slider_crank.crank_square_to_rod
ask:
  rod_angular_velocity: {prompt: The angular speed of the connecting rod, unit: rad/s, marks: 3}
  rubbing_velocity:
    prompt: The rubbing velocity at the crank pin
    unit: cm/s
    decimals: 1
    follows: (crank_speed + rod_angular_velocity) * pin_radius
    slips:
      - value: (crank_speed - rod_angular_velocity) * pin_radius
        why: The crank and the rod turn in opposite senses here, so their angular speeds add.
      - value: crank_speed * (1 + crank / rod) * pin_radius
        why: This takes the rod's angular speed as $\omega r/l$, which holds only at the dead centres.
      - value: crank_speed * pin_radius
        why: This neglects the rotation of the rod; rubbing depends on the relative angular speed of the two links.
      - value: 2 * rubbing_velocity
        why: The relative angular speed is multiplied by the pin's radius, not its diameter.
      - value: rod_angular_velocity * pin_radius
        why: This uses the angular speed of the rod alone; rubbing depends on the relative angular speed of the two links.
      - value: rubbing_velocity / 2
        why: The size given is already the radius of the pin, and is not to be halved.
parts:
  - Determine the angular speed of the connecting rod and the rubbing velocity at the crank pin.
solution: |
  The rod's instantaneous centre I lies on OA produced and on the normal to the line of stroke at B. The right-angled
  triangles OAB and BAI are similar, so $IA/AB = AB/OA$:

  $$IA = \frac{AB^2}{OA} = \frac{ {{ rod|num }}^2}{ {{ crank|num }} } = {{ centre_to_pin|to('cm') }}$$

  The pin A has the same velocity on the crank and on the rod, $\omega \cdot OA = \omega_{AB} \cdot IA$:

  $$\omega_{AB} = \frac{\omega \cdot OA}{IA} = \frac{ {{ crank_speed|num }} \times {{ crank|num }} }{ {{ centre_to_pin|num('cm') }} } = {{ rod_angular_velocity }}$$

  ---
  The rubbing velocity is the radius of the pin, $r_p$, times the relative angular speed of the links that it joins.
  O and I are on opposite sides of A, so the two links turn in opposite senses and their speeds add:

  $$v = (\omega + \omega_{AB})\,r_p = ({{ crank_speed|num }} + {{ rod_angular_velocity|num }}) \times {{ pin_radius|num }} = {{ rubbing_velocity }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {crank: 30 cm, rod: 40 cm, crank_speed: 10 rad/s, pin_radius: 2.5 cm}
    answers: {rod_angular_velocity: 5.625 rad/s, rubbing_velocity: 39.062 cm/s}
