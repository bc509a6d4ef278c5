title: Turning radius for a limited gyroscopic couple
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: gyroscopic-couple
givens:
  mass: {from: 200, to: 400, step: 50, unit: kg}
  gyration:
    of: [250, 300, 350]
    unit: mm
  speed:
    of: [2000, 2400, 3000]
    unit: rpm
  flight: {from: 240, to: 360, step: 30, unit: km/h}
  couple: {from: 1500, to: 3000, step: 500, unit: N·m}
let:
  omega: {formula: speed, unit: rad/s}
  precession: {formula: couple / (mass * gyration^2 * omega), unit: rad/s}
  radius: {formula: flight / precession, unit: m}
text: The rotating parts of an aircraft's engine have a mass of {{ mass }} and a radius of gyration of {{ gyration }}, and rotate at {{
  speed }} about its fore-and-aft axis. The aircraft makes a level turn at {{ flight }}. The gyroscopic couple must not exceed {{ couple }}.
ask:
  radius:
    prompt: The minimum radius of the turn
    unit: m
    slips:
      - {value: 3.6 * radius, why: The flight speed must be in m/s.}
      - {value: radius / 2, why: 'This takes $I = mk^2/2$; with the radius of gyration, $I = mk^2$.'}
      - {value: 2 * radius, why: That is the diameter of the turn.}
      - {value: radius / (2 * pi), why: 'The spin was taken in revolutions per second; it must be in rad/s.'}
solution: |
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  The gyroscopic couple is $C = I\omega\omega_p$, with $I = mk^2$. The maximum permissible rate of turn is therefore

  $$\omega_p = \frac{C}{mk^2\omega} = \frac{ {{ couple|num }} }{ {{ mass|num }} \times {{ gyration|si }}^2 \times {{ omega|num }} } = {{ precession }}$$
  ---
  The flight speed is $v = {{ flight|num }}/3.6 = {{ flight|si }}$ m/s. Since $\omega_p = v/R$, the minimum radius is

  $$R = \frac{v}{\omega_p} = \frac{ {{ flight|si }} }{ {{ precession|num }} } = {{ radius }}$$
examples:
  - source: Root-finding on the numerical rate of change of the angular momentum vector.
    givens: {mass: 300 kg, gyration: 250 mm, speed: 2400 rpm, flight: 240 km/h, couple: 3000 N·m}
    answers: {radius: 104.72 m}
