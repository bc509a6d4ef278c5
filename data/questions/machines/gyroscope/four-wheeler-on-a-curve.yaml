title: Wheel reactions of a car on a curve
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: gyroscopic-couple
forms: [long]
givens:
  mass: {from: 1200, to: 2000, step: 200, unit: kg}
  velocity:
    of: [54, 63, 72]
    unit: km/h
  radius:
    of: [60, 80, 100]
    unit: m
  track:
    of: [1.4, 1.5]
    unit: m
  height:
    of: [0.5, 0.55, 0.6]
    unit: m
  wheel:
    of: [300, 320]
    unit: mm
  inertia:
    of: [1.5, 2, 2.5]
    unit: kg·m^2
  engine:
    of: [0.5, 0.8]
    unit: kg·m^2
  ratio:
    of: [4, 5]
    exact: true
let:
  gyroscopic: {formula: (4 * inertia + ratio * engine) * velocity^2 / (wheel * radius), unit: N·m}
  centrifugal: {formula: mass * velocity^2 * height / radius, unit: N·m}
  inner: {formula: mass * g / 4 - (gyroscopic + centrifugal) / (2 * track), unit: N}
  limit: {formula: velocity * sqrt(mass * g * track / (2 * (gyroscopic + centrifugal))), unit: km/h}
text: A car of mass {{ mass }} rounds a level curve of radius {{ radius }} at {{ velocity }}. Its track is {{ track }}, and its centre
  of mass is {{ height }} above the road, midway between the four wheels. Each wheel has a radius of {{ wheel }} and a moment of inertia of {{
  inertia }}. The engine's rotating parts, of moment of inertia {{ engine }}, rotate about an axis parallel to the axles, in the same sense and {{ ratio }} times
  as fast. Take $g$ = 9.81 m/s².
parts:
  - prompt: Derive an expression for the gyroscopic couple on a spinning rotor whose axis precesses steadily at right angles to itself.
    points:
      - each: 2
        of:
          - text: The angular momentum is a vector $I\omega$ along the spin axis.
            terms: [angular momentum]
          - text: In a time $dt$ it turns through $\omega_p\,dt$, so it changes by $I\omega\,\omega_p\,dt$, perpendicular to itself.
            terms: [changes | change]
          - text: The couple is the rate of this change, $C = I\omega\omega_p$, about the axis perpendicular to both spin and precession.
            terms: [rate]
    answer: |
      A rotor of polar moment of inertia $I$, spinning at $\omega$, has an angular momentum $H = I\omega$. This is a
      vector along the spin axis, directed by the right-hand rule.

      Let the axis precess at $\omega_p$. In a short time $dt$ the vector keeps its magnitude but turns through
      $d\theta = \omega_p\,dt$. Its change is the base of a narrow isosceles triangle with sides $H$:

      $$dH = H\,d\theta = I\omega\,\omega_p\,dt$$

      This change is perpendicular to both the spin axis and the axis of precession. The applied couple equals the
      rate of change of angular momentum, so it acts about that third axis, and the rotor exerts an equal and
      opposite couple on its frame. Its magnitude is

      $$C = \frac{dH}{dt} = I\omega\omega_p$$
  - prompt: Calculate the vertical reaction on each inner wheel.
    asks: [gyroscopic, centrifugal, inner]
  - prompt: At what speed would the inner wheels lift, if the car did not skid?
    asks: [limit]
ask:
  gyroscopic:
    prompt: The gyroscopic couple
    unit: N·m
    marks: 3
    slips:
      - with: {ratio: ratio^2}
        why: Angular momentum goes as the gear ratio, not its square.
      - with: {ratio: -ratio}
        why: The engine turns in the same sense as the wheels.
      - with: {inertia: inertia / 4}
        why: There are four wheels.
  centrifugal: {prompt: The centrifugal couple, unit: N·m}
  inner: {prompt: The reaction on each inner wheel, unit: N, marks: 3, follows: mass * g / 4 - (gyroscopic + centrifugal) / (2 * track)}
  limit: {prompt: The speed at which the inner wheels lift, unit: km/h, marks: 3, follows: velocity * sqrt(mass * g * track / (2 * (gyroscopic + centrifugal)))}
solution: |
  The speed is $v = {{ velocity|num }}/3.6 = {{ velocity|si }}$ m/s. The four wheels, each of inertia $I_w$ and radius $r$, spin at $v/r$,
  and the engine, of inertia $I_e$, spins $G$ times as fast in the same sense. On a curve of radius $R$ all of them
  precess at $v/R$, so the gyroscopic couple is

  $$C_g = (4I_w + GI_e)\frac{v^2}{rR} = \frac{(4 \times {{ inertia|num }} + {{ ratio|num }} \times {{ engine|num }}) \times {{ velocity|si }}^2}{ {{ wheel|si }} \times {{ radius|num }} } = {{ gyroscopic }}$$
  ---
  The centrifugal force acts at the height $h$ of the centre of mass, and gives the overturning couple

  $$C_c = \frac{mv^2h}{R} = \frac{ {{ mass|num }} \times {{ velocity|si }}^2 \times {{ height|num }} }{ {{ radius|num }} } = {{ centrifugal }}$$
  ---
  Each wheel carries a quarter of the weight. Both couples tend to tip the car outwards, and so take a load
  $(C_g + C_c)/x$ off the two inner wheels, where $x$ is the track:

  $$R_i = \frac{mg}{4} - \frac{C_g + C_c}{2x} = \frac{ {{ mass|num }} \times 9.81}{4} - \frac{ {{ gyroscopic|num }} + {{ centrifugal|num }} }{2 \times {{ track|num }} } = {{ inner }}$$
  ---
  The inner wheels lift when $R_i = 0$, that is when the total couple reaches $mgx/2$. Both couples vary as the
  square of the speed, so $(C_g + C_c)(v_{\max}/v)^2 = mgx/2$, and

  $$v_{\max} = v\sqrt{\frac{mgx}{2(C_g + C_c)}} = {{ velocity|num }} \times \sqrt{\frac{ {{ mass|num }} \times 9.81 \times {{ track|num }} }{2 \times ({{ gyroscopic|num }} + {{ centrifugal|num }})}} = {{ limit }}$$
examples:
  - source: A cross product for the couple, a linear system for the reactions, and root-finding for the speed.
    givens: {mass: 1600 kg, velocity: 54 km/h, radius: 80 m, track: 1.4 m, height: 0.55 m, wheel: 320 mm, inertia: 2 kg·m^2, engine: 0.8
        kg·m^2, ratio: 4}
    answers: {gyroscopic: 98.438 N·m, centrifugal: 2475 N·m, inner: 3004.9 N, limit: 111.58 km/h}
