title: Bearing forces from a gyroscopic couple
exams: [gate, ese]
difficulty: medium
level: multi-step
family: gyroscopic-couple
givens:
  inertia: {from: 0.5, to: 2, step: 0.25, unit: kg·m^2}
  speed:
    of: [1200, 1500, 1800, 2400]
    unit: rpm
  precession:
    of: [1, 1.5, 2, 2.5]
    unit: rad/s
  span:
    of: [300, 400, 500]
    unit: mm
let:
  omega: {formula: speed, unit: rad/s}
  force: {formula: inertia * omega * precession / span, unit: N}
  couple: {formula: inertia * omega * precession, unit: N·m}
text: A rotor of polar moment of inertia {{ inertia }} spins at {{ speed }} on a horizontal shaft, midway between bearings {{ span }}
  apart. The frame turns about a vertical axis through the rotor at {{ precession }}.
ask:
  force:
    prompt: The magnitude of the gyroscopic force on each bearing
    unit: N
    slips:
      - {value: force / 2, why: 'This divides the couple between the two bearings; their equal and opposite forces form one couple, $C = Fl$.'}
      - {value: 2 * force, why: 'This takes half the span as the arm; the arm of the couple is the whole distance between the bearings.'}
      - {value: force / (2 * pi), why: 'The spin was taken in revolutions per second; it must be in rad/s.'}
      - {value: force * 60 / (2 * pi), why: The spin was left in rpm; it must be converted to rad/s.}
solution: |
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  Turning the spin axis at the rate $\omega_p$ needs the gyroscopic couple

  $$C = I\omega\omega_p = {{ inertia|num }} \times {{ omega|num }} \times {{ precession|num }} = {{ couple }}$$
  ---
  The bearings, a distance $l$ apart, supply this couple by equal and opposite forces:

  $$F = \frac{C}{l} = \frac{ {{ couple|num }} }{ {{ span|si }} } = {{ force }}$$
examples:
  - source: Moments about the rotor, against the cross product of precession and angular momentum.
    givens: {inertia: 1.25 kg·m^2, speed: 1200 rpm, precession: 2 rad/s, span: 300 mm}
    answers: {force: 1047.2 N}
