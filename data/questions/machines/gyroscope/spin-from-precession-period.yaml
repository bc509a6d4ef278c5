title: Spin of a wheel from its precession
exams: [gate, ese]
difficulty: medium
level: multi-step
family: steady-precession
givens:
  gyration: {from: 100, to: 160, step: 10, unit: mm}
  arm: {from: 80, to: 160, step: 20, unit: mm}
  period: {from: 8, to: 20, step: 2, unit: s}
let:
  precession: {formula: 2 * pi / period, unit: rad/s}
  spin: {formula: g * arm / (gyration^2 * precession), unit: rad/s}
require: [spin < 350 rad/s]
text: A wheel with a radius of gyration of {{ gyration }} spins on a light horizontal axle. The axle is pivoted freely at a point {{
  arm }} from the wheel's centre, and precesses steadily through one turn in {{ period }}. Take $g$ = 9.81 m/s².
ask:
  spin:
    prompt: The angular velocity of spin
    unit: rad/s
    slips:
      - {value: 2 * spin, why: 'This takes $I = mk^2/2$; with the radius of gyration, $I = mk^2$.'}
      - {value: spin * 2 * pi, why: 'The precession was taken as $1/T$ revolutions per second; it must be $2\pi/T$ rad/s.'}
      - {value: spin / (2 * pi), why: That is the spin in revolutions per second.}
      - {value: spin * gyration^2 / (gyration^2 + arm^2), why: 'This uses $m(k^2 + l^2)$, the inertia about the pivot; that about the spin axis is $mk^2$.'}
solution: |
  The axle makes one turn in the time $T$, so the angular velocity of precession is

  $$\omega_p = \frac{2\pi}{T} = \frac{2\pi}{ {{ period|num }} } = {{ precession }}$$
  ---
  The moment of the weight, at a distance $l$ from the pivot, supplies the gyroscopic couple: $mgl = mk^2\omega\omega_p$. Hence

  $$\omega = \frac{gl}{k^2\omega_p} = \frac{9.81 \times {{ arm|si }} }{ {{ gyration|si }}^2 \times {{ precession|num }} } = {{ spin }}$$
examples:
  - source: The angular impulse of the weight in one turn equals the path of the tip of the momentum vector.
    givens: {gyration: 130 mm, arm: 160 mm, period: 8 s}
    answers: {spin: 118.25 rad/s}
