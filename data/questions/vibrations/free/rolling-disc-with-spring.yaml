title: Frequency of a rolling disc with an offset spring
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  mass: {from: 4, to: 10, step: 2, unit: kg}
  stiffness: {from: 1, to: 4, step: 1, unit: kN/m}
  radius: {of: [200, 250], unit: mm}
  offset: {from: 60, to: 140, step: 20, unit: mm}
let:
  inertia: mass * radius^2 / 2 + mass * radius^2
  frequency: sqrt(stiffness * (radius + offset)^2 / inertia)
symbols: {m: mass, k: stiffness, R: radius, a: offset}
text: >
  A uniform solid disc of mass $m$ rolls without slipping. A horizontal spring is pinned to it directly above its
  centre, as shown.
figure: vibrations.systems.rolling_disc
ask:
  frequency:
    prompt: The natural frequency of small oscillations
    expression: (1 + a / R) * sqrt(2 * k / (3 * m))
    slips:
      - {value: (1 + a / R) * sqrt(2 * k / m), why: 'This uses $mR^2/2$, the inertia about the centre; about the point of contact it is $3mR^2/2$.'}
      - {value: (1 + a / R) * sqrt(3 * k / (2 * m)), why: 'The factor 3/2 is inverted; rolling adds inertia, so it multiplies the mass.'}
      - {value: (1 - a / R) * sqrt(2 * k / (3 * m)), why: That holds for a spring below the centre.}
      - {value: a / R * sqrt(2 * k / (3 * m)), why: 'This takes the arm of the spring as $a$; from the point of contact it is $R + a$.'}
      - {value: sqrt(2 * k * (R + a) / (3 * m * R)), why: 'The arm enters twice: in the stretch and in the moment.'}
solution: |
  The disc rotates about its point of contact, where its moment of inertia is $mR^2/2 + mR^2 = 3mR^2/2$. A small rotation $\theta$ stretches the spring
  by $(R + a)\theta$, and the spring force acts at the arm $R + a$. Taking moments about the point of contact,

  $$\frac{3}{2}mR^2\ddot{\theta} + k(R + a)^2\theta = 0$$

  The natural frequency is therefore

  $$\omega_n = \sqrt{\frac{k(R + a)^2}{3mR^2/2}} = {{ frequency }}$$
examples:
  - source: Numerical second derivatives of the exact energies.
    givens: {mass: 10 kg, stiffness: 4 kN/m, radius: 250 mm, offset: 60 mm}
    answers: {frequency: 20.249 rad/s}
