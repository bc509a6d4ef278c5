title: Round body rolling down an incline
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  shape:
    rows:
      - {body: solid cylinder, inertia_ratio: 0.5}
      - {body: solid sphere, inertia_ratio: 0.4}
      - {body: thin-walled pipe, inertia_ratio: 1}
  mass: {from: 4, to: 30, step: 2, unit: kg}
  angle: {of: [20, 25, 30, 35], unit: degree}
  distance: {from: 2, to: 6, step: 0.5, unit: m}
unprinted: [inertia_ratio]
solver: mechanics.kinetics.rolling_down_incline
text: >
  A uniform {{ body }} [[friction_force: of mass {{ mass }}]] starts from rest and rolls, without slipping, straight down
  a fixed plane inclined at {{ angle }} to the horizontal. There is no rolling resistance.
  [[acceleration, friction_force, speed: Take $g = 9.81\ \text{m/s}^2$.]]
figure: mechanics.kinetics.body_on_incline
ask:
  acceleration:
    prompt: The acceleration of its centre
    unit: m/s^2
    decimals: 2
    options_between: [0, g]
    marks: 4
    slips:
      - value: g * sin(angle)
        why: That is for sliding without friction; in rolling, friction must also spin the body.
      - with: {angle: 90° - angle}
        why: The component of the weight along the plane is $mg\sin\theta$, not $mg\cos\theta$.
      - value: g * sin(angle) / (2 + inertia_ratio)
        why: The moment of inertia about the contact already includes $mr^2$, which was counted again.
      - with: {inertia_ratio: 0.4 if body == 'solid cylinder' else 0.5}
        why: That uses the moment of inertia of a solid {% if body == 'solid cylinder' %}sphere, $2mr^2/5${% else %}cylinder, $mr^2/2${% endif %}, in place of that of a {{ body }}.
  friction_force:
    prompt: The friction force that the plane exerts on it
    unit: N
    decimals: 2
    follows: mass * (g * sin(angle) - acceleration)
  least_friction:
    prompt: The minimum coefficient of static friction that prevents slip
    decimals: 3
    follows: friction_force / (mass * g * cos(angle))
    slips:
      - value: tan(angle)
        why: That would hold a block at rest; a rolling body accelerates and needs less.
      - value: friction_force / (mass * g)
        why: The normal reaction is $mg\cos\theta$, not $mg$.
      - value: inertia_ratio * tan(angle)
        why: The friction was found from the sliding acceleration $g\sin\theta$, not the rolling one.
      - value: tan(angle) / (1 + inertia_ratio)
        why: The friction is $mg\sin\theta - ma$, not $ma$.
  speed:
    prompt: The speed of its centre after it has rolled {{ distance }} along the plane
    unit: m/s
    decimals: 2
    follows: sqrt(2 * acceleration * distance)
parts:
  - prompt: >-
      Determine the acceleration of its centre, the friction force, and the minimum coefficient of friction for
      rolling without slip.
    asks: [acceleration, friction_force, least_friction]
  - prompt: Calculate its speed after it has rolled {{ distance }} down the plane.
    asks: [speed]
solution: |
  For a {{ body }}, $I = c\,mr^2$ about the centre, with $c = {{ inertia_ratio }}$. Let $F$ be the friction force, up the plane. Along the plane,
  $mg\sin\theta - F = ma$. About the centre, $Fr = I\alpha$, and rolling gives $\alpha = a/r$, so $F = c\,ma$.
  ---
  Eliminating the friction force $F$,

  $$a = \frac{g\sin\theta}{1 + c} = \frac{9.81 \times \sin {{ angle }} }{1 + {{ inertia_ratio }} } = {{ acceleration }}$$
  ---
  The friction force is then

  $$F = c\,ma = {{ inertia_ratio }} \times {{ mass|num }} \times {{ acceleration|num }} = {{ friction_force }}$$
  ---
  There is no slip as long as $F = c\,ma$ does not exceed $\mu mg\cos\theta$. With $a = g\sin\theta/(1 + c)$ from the equation along the plane, $m$ and $g$ cancel:

  $$\mu_{\min} = \frac{ca}{g\cos\theta} = \frac{c\tan\theta}{1 + c} = \frac{ {{ inertia_ratio }} \times \tan {{ angle }} }{1 + {{ inertia_ratio }} } = {{ least_friction }}$$
  ---
  The acceleration is uniform, so after {{ distance }}

  $$v = \sqrt{2as} = \sqrt{2 \times {{ acceleration|num }} \times {{ distance|num }} } = {{ speed }}$$
examples:
  - source: Force, moment and rolling equations solved with numpy; the speed from energy, v^2 = 10 g h / 7.
    givens: {body: solid sphere, inertia_ratio: 0.4, mass: 10 kg, angle: 25 degree, distance: 4 m}
    answers: {acceleration: 2.9613 m/s^2, friction_force: 11.845 N, least_friction: 0.13323, speed: 4.8673 m/s}
