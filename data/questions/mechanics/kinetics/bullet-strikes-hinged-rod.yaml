title: Swing of a rod struck by a bullet
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  rod: {from: 3, to: 8, step: 1, unit: kg}
  length: {from: 0.8, to: 1.5, step: 0.1, unit: m}
  bullet: {from: 10, to: 25, step: 5, unit: g}
  speed: {from: 250, to: 450, step: 50, unit: m/s}
let:
  inertia: {formula: (rod / 3 + bullet) * length^2, unit: kg·m^2}
  spin: {formula: bullet * speed * length / inertia, unit: rad/s}
  drop: inertia * spin^2 / ((rod + 2 * bullet) * g * length)
  swing: acos(1 - drop)
require: [drop < 0.45, drop > 0.04]
text: >
  A uniform rod of mass {{ rod }} and length {{ length }} hangs at rest from a smooth pin at its top. A bullet of mass
  {{ bullet }}, moving horizontally at {{ speed }}, lodges in its lower end. Take $g = 9.81$ m/s².
figure: mechanics.dynamics.bullet_and_rod
ask:
  swing:
    prompt: The maximum angle through which the rod swings
    unit: degree
    decimals: 1
    slips:
      - {value: acos(1 - drop / 2), why: The centre of mass of the rod is at half its length.}
      - {value: acos(1 - drop * 4 / 9), why: 'Linear momentum is not conserved, because the pin exerts an impulse.'}
      - {value: acos(1 - 4 * drop), why: 'The rod turns about its end, where its inertia is $mL^2/3$, not $mL^2/12$.'}
      - {value: acos(1 - drop / 6), why: The rod is not a particle at the end of a string.}
      - {value: acos(1 - 2 * drop), why: The kinetic energy is half of $I\omega^2$.}
solution: |
  Angular momentum about the pin is conserved in the impact. With $I = (M/3 + m)L^2 = {{ inertia }}$,

  $$\omega = \frac{ {{ bullet|si }} \times {{ speed|num }} \times {{ length|num }} }{ {{ inertia|num }} } = {{ spin }}$$

  Energy is conserved in the swing: $I\omega^2/2 = (M/2 + m)gL(1 - \cos \theta)$. So $1 - \cos \theta = {{ drop }}$
  and $\theta = {{ swing }}$.
examples:
  - source: The swing integrated numerically until the rod stops.
    givens: {rod: 8 kg, length: 1.4 m, bullet: 15 g, speed: 300 m/s}
    answers: {swing: 21.326 degree}
