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
      - {value: 'acos(1 - drop * inertia / ((rod / 4 + bullet) * length^2))', why: 'This places the whole mass of the rod at its centre, giving $ML^2/4$ in place of $ML^2/3$.'}
      - {value: acos(1 - drop / 2), why: 'This raises the rod''s mass as if it were at the lower end; its centre of mass is at half the length.'}
      - {value: acos(1 - drop * 4 / 9), why: 'Linear momentum is not conserved, because the pin exerts an impulse.'}
      - {value: acos(1 - 4 * drop), why: 'The rod turns about its end, where its inertia is $mL^2/3$, not $mL^2/12$.'}
      - {value: acos(1 - drop / 6), why: 'This treats the rod as a particle at the end of a string; its mass is distributed, so $I = ML^2/3$.'}
      - {value: acos(1 - 2 * drop), why: 'This takes the kinetic energy as $I\omega^2$ in place of $I\omega^2/2$.'}
solution: |
  The pin exerts an impulse but no moment, so angular momentum about the pin is conserved in the impact. For a rod of mass $M$ and a bullet of mass $m$,

  $$I = \left(\frac{M}{3} + m\right)L^2 = \left(\frac{ {{ rod|num }} }{3} + {{ bullet|si }}\right) \times {{ length|num }}^2 = {{ inertia }}$$

  $$\omega = \frac{mvL}{I} = \frac{ {{ bullet|si }} \times {{ speed|num }} \times {{ length|num }} }{ {{ inertia|num }} } = {{ spin }}$$

  In the swing, the kinetic energy becomes potential energy: $I\omega^2/2 = (M/2 + m)gL(1 - \cos\theta)$. So

  $$1 - \cos\theta = \frac{ {{ inertia|num }} \times {{ spin|num }}^2/2}{({{ rod|num }}/2 + {{ bullet|si }}) \times 9.81 \times {{ length|num }} } = {{ drop }}, \qquad \theta = {{ swing }}$$
examples:
  - source: The swing integrated numerically until the rod stops.
    givens: {rod: 8 kg, length: 1.4 m, bullet: 15 g, speed: 300 m/s}
    answers: {swing: 21.326 degree}
