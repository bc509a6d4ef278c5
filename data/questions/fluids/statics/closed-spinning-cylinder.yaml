title: Closed cylinder of water spun about its axis
exams: [ese, rpsc]
difficulty: hard
level: multi-step
givens:
  diameter: {from: 0.3, to: 0.6, step: 0.1, unit: m}
  height: {from: 0.8, to: 1.2, step: 0.1, unit: m}
  gap: {of: [0.1, 0.15, 0.2], unit: m}
  speed: {from: 200, to: 400, step: 25, unit: rpm}
let:
  radius: {formula: diameter / 2, unit: m}
  omega: {formula: speed, unit: rad/s}
  touch: {formula: sqrt(4 * g * gap) / radius, unit: rpm}
  hollow: {formula: omega * radius * sqrt(gap / g), unit: m}
  dry: {formula: sqrt(2 * g * hollow) / omega, unit: m}
  corner: {formula: 1000 kg/m^3 * g * (height - hollow + omega^2 * radius^2 / (2 * g)), unit: kPa}
  touch_omega: {formula: touch, unit: rad/s}
  bare: {formula: height * sqrt(g / gap) / radius, unit: rpm}
  bare_omega: {formula: bare, unit: rad/s}
require:
  - speed > 1.3 * touch
  - hollow < 0.9 * height
forms: [long]
text: |
  A closed upright cylinder, {{ diameter }} in diameter and {{ height }} high, holds water under an air space {{ gap }}
  deep at atmospheric pressure. It is rotated about its vertical axis. Take the density of water as 1000 kg/m³ and
  $g = 9.81\ \mathrm{m/s^2}$.
ask:
  touch:
    prompt: The speed at which the water first touches the lid
    unit: rpm
    decimals: 1
    marks: 3
  hollow:
    prompt: The depth of the vertex below the lid
    unit: m
    decimals: 3
    marks: 4
    slips:
      - value: 2 * gap
        why: That holds only at the speed at which the water first touches the lid.
      - value: omega^2 * radius^2 / (2 * g)
        why: The surface meets the lid, not the wall.
      - value: omega^2 * radius^2 / (4 * g) + gap
        why: That holds for a tall open cylinder.
  dry:
    prompt: The radius of the dry circle on the lid
    unit: m
    decimals: 3
    marks: 2
    follows: sqrt(2 * g * hollow) / (speed)
  corner:
    prompt: The maximum gauge pressure
    unit: kPa
    decimals: 1
    marks: 4
    follows: 1000 kg/m^3 * g * (height - hollow + (speed)^2 * (diameter / 2)^2 / (2 * g))
  bare:
    prompt: The speed at which the base is first uncovered
    unit: rpm
    decimals: 0
    marks: 3
parts:
  - prompt: Show that the free surface of a liquid in a forced vortex is a paraboloid.
    points:
      - each: 2
        of:
          - text: The pressure gradients are $\partial p/\partial r = \rho\omega^2r$ and $\partial p/\partial z = -\rho g$.
            terms: [centripetal | centrifugal, weight | hydrostatic | gravity]
          - text: On a surface of constant pressure, integration gives $z = \omega^2r^2/2g$.
            terms: [constant | atmospheric, integrating | integrate | integration]
    answer: |
      The liquid rotates as a rigid body at an angular velocity $\omega$. At a radius $r$, the radial pressure gradient provides the centripetal
      acceleration, and the vertical gradient supports the weight:

      $$\frac{\partial p}{\partial r} = \rho\omega^2r, \qquad \frac{\partial p}{\partial z} = -\rho g$$

      So $dp = \rho\omega^2r\,dr - \rho g\,dz$. On the free surface the pressure is constant, so $dz/dr = \omega^2r/g$. Integrating, with $z$ measured from the vertex,

      $$z = \frac{\omega^2r^2}{2g}$$

      which is a paraboloid of revolution.
  - prompt: Find the speed at which the water first touches the lid.
    asks: [touch]
  - prompt: At {{ speed }}, determine the depth of the vertex of the free surface below the lid, the radius of the dry part of the
      lid, and the maximum gauge pressure.
    asks: [hollow, dry, corner]
  - prompt: Calculate the speed at which the centre of the base is just uncovered.
    asks: [bare]
solution: |
  The air keeps its volume $\pi R^2a$, where $R = {{ radius }}$ is the radius and $a$ the initial depth of the air space. A paraboloid has half the volume
  of its circumscribing cylinder, so when the water just touches the lid the paraboloid has a height $2a = \omega^2R^2/2g$. Hence

  $$\omega = \frac{\sqrt{4ga}}{R} = \frac{\sqrt{4 \times 9.81 \times {{ gap|si }} }}{ {{ radius|si }} } = {{ touch_omega }}, \qquad N = \frac{60\omega}{2\pi} = {{ touch }}$$
  ---
  Now $\omega = 2\pi \times {{ speed|num }}/60 = {{ omega }}$. The air fills a paraboloid of depth $z$, whose radius $r$ at the lid is given by $r^2 = 2gz/\omega^2$. Its volume is
  $\pi r^2z/2 = \pi gz^2/\omega^2$, which equals $\pi R^2a$. So

  $$z = \omega R\sqrt{a/g} = {{ omega|si }} \times {{ radius|si }}\sqrt{ {{ gap|si }}/9.81} = {{ hollow }}$$
  ---
  The radius of the dry part of the lid is $r = \sqrt{2gz}/\omega = \sqrt{2 \times 9.81 \times {{ hollow|si }} }/{{ omega|si }} = {{ dry }}$.
  ---
  The pressure increases with depth and radius, so it is maximum at the rim of the base. For a cylinder of height $H$, the head is $H - z$ at the centre of the base,
  and rotation adds $\omega^2R^2/2g$ at the rim:

  $$p = \rho g\left(H - z + \frac{\omega^2R^2}{2g}\right) = 9810\left({{ height|si }} - {{ hollow|si }} + \frac{ {{ omega|si }}^2 \times {{ radius|si }}^2}{2 \times 9.81}\right)\mathrm{Pa} = {{ corner }}$$
  ---
  The centre of the base is uncovered when the depth of the paraboloid, $\omega R\sqrt{a/g}$, equals $H$:

  $$\omega = \frac{H\sqrt{g/a}}{R} = \frac{ {{ height|si }}\sqrt{9.81/{{ gap|si }} }}{ {{ radius|si }} } = {{ bare_omega }}, \qquad N = \frac{60\omega}{2\pi} = {{ bare }}$$
examples:
  - source: The air's volume integrated over depth by quad, and matched to its volume at rest by brentq.
    givens: {diameter: 0.4 m, height: 1 m, gap: 0.15 m, speed: 325 rpm}
    answers: {touch: 115.838 rpm, hollow: 0.841692 m, dry: 0.119403 m, corner: 24.7192 kPa, bare: 386.127 rpm}
