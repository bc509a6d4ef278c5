title: Acceleration of a block sliding on a turning link
exams: [gate, ese]
difficulty: hard
level: multi-step
family: coriolis
givens:
  radius: {from: 0.2, to: 0.6, step: 0.1, unit: m}
  radial_velocity: {of: [-1.2, -0.8, -0.5, -0.4, 0.4, 0.5, 0.8, 1.2], unit: m/s}
  radial_acceleration: {of: [-2, -1, -0.5, 0.5, 1, 2, 3], unit: m/s^2}
  angular_velocity: {of: [-4, -3, -2, 2, 3, 4], unit: rad/s}
  angular_acceleration: {of: [-6, -4, -2, 2, 4, 6], unit: rad/s^2}
  link_angle: {of: [30, 40, 45, 50, 60], unit: degree}
solver: machines.mechanisms.block_on_turning_link
require:
  - acceleration > 1 m / (1 s)^2
  - abs(radial) > 0.2 * acceleration and abs(transverse) > 0.3 * acceleration
  - 10° < direction < 350°
text: >
  A straight link rotates about the fixed pivot O. At the instant shown[[direction: , when it is inclined at {{ link_angle }} to the $x$ axis]],
  its angular velocity is {{ angular_velocity|abs }}
  {% if angular_velocity > 0 %}anticlockwise{% else %}clockwise{% endif %} and its angular
  acceleration is {{ angular_acceleration|abs }}
  {% if angular_acceleration > 0 %}anticlockwise{% else %}clockwise{% endif %}. A block P on it is
  then {{ radius }} from O. Relative to the link, the block has a velocity of
  {{ radial_velocity|abs }} {% if radial_velocity > 0 %}away from{% else %}towards{% endif %} O and an
  acceleration of {{ radial_acceleration|abs }}
  {% if radial_acceleration > 0 %}away from{% else %}towards{% endif %} O.
figure: machines.mechanisms.block_on_turning_link
ask:
  coriolis:
    prompt: The magnitude of the Coriolis component of the block's acceleration
    unit: m/s^2
    decimals: 2
  acceleration:
    prompt: The magnitude of the block's absolute acceleration
    unit: m/s^2
    decimals: 2
    marks: 5
    follows: hypot(radial_acceleration - radius * angular_velocity^2, radius * angular_acceleration + sign(radial_velocity * angular_velocity) * coriolis)
    slips:
      - with: {radial_velocity: radial_velocity / 2}
        why: The Coriolis component is $2v\omega$, not $v\omega$.
      - with: {radial_velocity: -radial_velocity}
        why: The Coriolis component points along the sliding velocity turned through 90° in the sense of $\omega$, not against it.
      - value: hypot(radial_acceleration + radius * angular_velocity^2, transverse)
        why: The centripetal term $r\omega^2$ points towards O, so it is negative when outwards is positive.
      - value: hypot(radial, radius * angular_acceleration)
        why: Sliding along a turning link adds the Coriolis component, which was left out.
      - value: abs(radial) + abs(transverse)
        why: The radial and transverse components are at right angles, and add as vectors.
  direction:
    prompt: The direction of the block's absolute acceleration, measured anticlockwise from the $x$ axis,
    unit: degree
    decimals: 1
    direction: true
    marks: 3
    follows: link_angle + atan2(radius * angular_acceleration + sign(signed_coriolis) * coriolis, radial)
parts:
  - prompt: Explain how the Coriolis component of acceleration arises, and calculate its magnitude for the block.
    asks: [coriolis]
    points:
      - of:
          - text: The turning of the link changes the direction of the sliding velocity, which gives $v\omega$.
            terms: [direction, sliding | radial]
          - text: The change of radius changes the transverse velocity, which gives another $v\omega$.
            terms: [radius, transverse | tangential]
    answer: |
      The Coriolis component arises when a point slides at a velocity $v$ along a link that rotates at $\omega$. In a short time $dt$
      two changes of velocity occur, both perpendicular to the link.

      First, the link turns through $\omega\,dt$, and so does the direction of the sliding velocity. This is a change of $v\omega\,dt$.
      Second, the radius increases by $v\,dt$, so the transverse velocity $r\omega$ increases by another $v\omega\,dt$.
      Their sum, divided by $dt$, is the Coriolis component $2v\omega$.
  - prompt: Determine the magnitude of the block's absolute acceleration and its direction, measured anticlockwise from the $x$ axis.
    asks: [acceleration, direction]
solution: |
  Take outwards and anticlockwise as positive. With the sliding velocity $v$ and the link's angular velocity $\omega$, the Coriolis component, across the link, is

  $$2v\omega = 2 \times {{ radial_velocity|num }} \times {{ angular_velocity|num }} = {{ signed_coriolis }}$$

  --- coriolis
  Its magnitude is {{ coriolis }}.
  ---
  Along the link there are the sliding and centripetal terms, and across it the tangential and Coriolis terms:

  $$a_r = \dot v - r\omega^2 = {{ radial_acceleration|num }} - {{ radius|num }} \times {{ angular_velocity|num }}^2 = {{ radial }}$$

  $$a_t = r\alpha + 2v\omega = {{ radius|num }} \times {{ angular_acceleration|num }} + {{ signed_coriolis|num }} = {{ transverse }}$$

  ---
  These two components are at right angles, so

  $$a = \sqrt{a_r^2 + a_t^2} = \sqrt{ {{ radial|num }}^2 + {{ transverse|num }}^2} = {{ acceleration }}$$

  ---
  From $\tan\psi = a_t/a_r = {{ transverse|num }}/{{ radial|num }}$ and the signs of the two components, the acceleration lies at
  $\psi = {{ angle_from_link }}$ anticlockwise from OP. Adding the link's {{ link_angle }}{% if direction < angle_from_link %}, and taking off a full turn,{% endif %}
  gives {{ direction }} from the $x$ axis.
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {radius: 0.4 m, radial_velocity: -0.2 m/s, radial_acceleration: 0.5 m/s^2,
      angular_velocity: -1 rad/s, angular_acceleration: 0.5 rad/s^2, link_angle: 30 degree}
    answers: {coriolis: 0.4 m/s^2, acceleration: 0.60828 m/s^2, direction: 110.54 degree}
  - source: Components of −3 along the link and −4 across it make a 3-4-5 triangle, at 180° + 53.13° + 30°.
    givens: {radius: 0.5 m, radial_velocity: -0.5 m/s, radial_acceleration: -1 m/s^2,
      angular_velocity: 2 rad/s, angular_acceleration: -4 rad/s^2, link_angle: 30 degree}
    answers: {coriolis: 2 m/s^2, acceleration: 5 m/s^2, direction: 263.13 degree}
