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
      - {value: precession / 2, why: 'This takes the moment of inertia as $mr^2$, that of a ring; for a disc it is $mr^2/2$.'}
      - {value: 2 * precession, why: 'This uses $mr^2/4$, the inertia about a diameter; that about the spin axis is $mr^2/2$.'}
      - {value: precession / 4, why: The diameter was used as the radius.}
      - {value: precession * 2 * pi, why: 'The spin must be in radians, not revolutions, per second.'}
solution: |
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  For a uniform disc of diameter $d$, $I = md^2/8$ about the spin axis, so the radius of gyration is

  $$k = \frac{d}{\sqrt{8}} = \frac{ {{ diameter|num }} }{\sqrt{8}} = {{ gyration }}$$
  ---
  The moment of the weight, at a distance $l$ from O, supplies the gyroscopic couple: $mgl = mk^2\omega\,\omega_p$. Hence

  $$\omega_p = \frac{gl}{k^2\omega} = \frac{9.81 \times {{ arm|si }} }{ {{ gyration|si }}^2 \times {{ omega|num }} } = {{ precession }}$$
examples:
  - source: The disc's angular momentum integrated over rings, and set against the moment of its weight.
    givens: {diameter: 260 mm, arm: 200 mm, speed: 1500 rpm}
    answers: {precession: 1.4782 rad/s}
