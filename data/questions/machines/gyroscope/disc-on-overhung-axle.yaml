title: Precession of an overhung disc
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: steady-precession
givens:
  diameter: {from: 200, to: 320, step: 20, unit: mm}
  arm: {from: 100, to: 200, step: 25, unit: mm}
  speed: {from: 1500, to: 3000, step: 300, unit: rpm}
let:
  omega: {formula: speed, unit: rad/s}
  gyration: {formula: diameter / sqrt(8), unit: mm}
  precession: {formula: g * arm / (gyration^2 * omega), unit: rad/s}
text: A thin uniform disc of diameter {{ diameter }} spins at {{ speed }} on a light horizontal axle, which is pivoted freely at O as
  shown. Take $g$ = 9.81 m/s².
figure: machines.drives.overhung_disc
ask:
  precession:
    prompt: The angular velocity of steady precession
    unit: rad/s
    slips:
      - {value: precession / 2, why: 'A disc''s inertia is $mr^2/2$, not $mr^2$.'}
      - {value: 2 * precession, why: 'The inertia about the spin axis is needed, not that about a diameter.'}
      - {value: precession / 4, why: The diameter was used as the radius.}
      - {value: precession * 2 * pi, why: 'The spin must be in radians, not revolutions, per second.'}
solution: |
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  A uniform disc has the radius of gyration:

  $$k = \frac{ {{ diameter }} }{\sqrt{8}} = {{ gyration }}$$
  ---
  The moment of the weight is the gyroscopic couple, $mgl = mk^2\omega\,\omega_p$, and the mass cancels:

  $$\omega_p = \frac{9.81\,\mathrm{m/s^2} \times {{ arm }} }{\left({{ gyration }} \right)^{2} \times {{ omega }} } = {{ precession }}$$
examples:
  - source: The disc's angular momentum integrated over rings, and set against the moment of its weight.
    givens: {diameter: 260 mm, arm: 200 mm, speed: 1500 rpm}
    answers: {precession: 1.4782 rad/s}
