title: Joint values of a cylindrical robot
exams: [ese, gate]
difficulty: medium
level: multi-step
givens:
  x: {of: [-8, -6, -5, -4, -3, -2, 2, 3, 4, 5, 6, 8], exact: true}
  y: {of: [-6, -4, -3, 2, 3, 4, 5, 6, 7], exact: true}
  z: {from: 3, to: 9, step: 1, exact: true}
solver: mechatronics.robotics.cylindrical_inverse_kinematics
require: [abs(x) != abs(y)]
text: >
  The hand frame of a cylindrical robot starts at the base frame. It is translated by $r > 0$ along the $x$
  axis, rotated by $\alpha$ about the $z$ axis, and then raised by $l$ along the $z$ axis, all these being
  axes of the fixed base frame. The origin of the hand is to reach the point $({{ x }}, {{ y }}, {{ z }})$,
  with all lengths in the same unit.
ask:
  radial_travel: {prompt: The radial travel $r$, decimals: 2}
  rotation:
    prompt: The rotation $\alpha$, measured from $+x$ towards $+y$ and lying between 0° and 360°,
    unit: degree
    direction: true
    decimals: 1
    marks: 3
    spare: [z]  # The height tempts a candidate to count it in the radial travel.
    follows: sign(y) * acos(x / radial_travel)
    slips:
      - value: atan2(x, y)
        why: The tangent of the rotation is $y/x$, not $x/y$.
      - value: atan2(-y, x)
        why: That angle is measured the other way round, from $+x$ towards $-y$.
      - value: atan2(-y, -x)
        why: That angle has the same tangent but lies in the opposite quadrant; the signs of $x$ and $y$ decide.
      - value: acos(x / sqrt(x^2 + y^2 + z^2))
        why: The radial travel is measured in the horizontal plane, so $z$ is no part of it.
  vertical_travel: {prompt: The vertical travel $l$, tolerance: exact, marks: 1}
parts:
  - Determine the joint variables $r$, $\alpha$ and $l$. Measure $\alpha$ from $+x$ towards $+y$, between 0° and 360°.
solution: |
  Motions about fixed axes multiply from the left, so
  $T = \mathrm{Trans}(0, 0, l)\,\mathrm{Rot}(z, \alpha)\,\mathrm{Trans}(r, 0, 0)$. Its last column puts
  the hand at $(r\cos\alpha,\ r\sin\alpha,\ l)$, so the height has no effect on $r$ or $\alpha$.
  ---
  Squaring and adding the first two coordinates gives

  $$r = \sqrt{x^2 + y^2} = \sqrt{ {{ x }}^2 + {{ y }}^2} = {{ radial_travel }}$$
  ---
  The same two coordinates then give

  $$\cos\alpha = \frac{ {{ x }} }{ {{ radial_travel }} }, \qquad \sin\alpha = \frac{ {{ y }} }{ {{ radial_travel }} }$$

  The signs place $\alpha$ in the
  {% if x > 0 and y > 0 %}first{% elif y > 0 %}second{% elif x < 0 %}third{% else %}fourth{% endif %}
  quadrant, so $\alpha = {{ rotation }}$.
  ---
  The third coordinate gives $l = {{ vertical_travel }}$.
examples:
  - source: 'A published worked answer, of 5, 53.1° and 7.'
    givens: {x: 3, y: 4, z: 7}
    answers: {radial_travel: 5, rotation: 53.13 degree, vertical_travel: 7}
  - source: The same 3-4-5 triangle, turned through 180° into the third quadrant.
    givens: {x: -3, y: -4, z: 5}
    answers: {radial_travel: 5, rotation: 233.13 degree, vertical_travel: 5}
