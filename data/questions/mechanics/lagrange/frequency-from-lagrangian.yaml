title: Frequency of small oscillations from a Lagrangian
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  inertia: {from: 2, to: 6, step: 1, exact: true}
  coupling: {from: 2, to: 5, step: 1, exact: true}
  spring: {from: 10, to: 50, step: 10, exact: true}
  gravity: {from: 20, to: 80, step: 10, exact: true}
let:
  stiffness: 2 * spring + gravity
  frequency: sqrt(stiffness / (2 * inertia))
spare: [coupling]
text: >
  A system with one coordinate $q$ has the Lagrangian
  $L = ({{ inertia }} + {{ coupling }} q^2)\dot{q}^2 - {{ spring }} q^2 + {{ gravity }} \cos q$, in SI units.
ask:
  frequency:
    prompt: The frequency of small oscillations about $q = 0$, in rad/s,
    decimals: 2
    slips:
      - {value: sqrt((spring + gravity) / inertia), why: The expansion of the cosine has the factor 1/2.}
      - {value: sqrt(spring / inertia), why: The cosine term also gives a restoring force.}
      - {value: sqrt(stiffness / inertia), why: 'The effective mass is twice the coefficient of $\dot{q}^2$.'}
      - {value: sqrt(stiffness / (2 * (inertia + coupling))), why: 'The term in $q^2\dot{q}^2$ is negligible in small oscillations.'}
solution: |
  Keep terms of second order only, with $\cos q \approx 1 - q^2/2$. Lagrange's equation becomes
  $2 \times {{ inertia }} \ddot{q} + (2 \times {{ spring }} + {{ gravity }})q = 0$, so

  $$\omega = \sqrt{\frac{ {{ stiffness }} }{2 \times {{ inertia }} }} = {{ frequency }}$$
examples:
  - source: The Lagrangian differentiated numerically at a small displacement.
    givens: {inertia: 6, coupling: 5, spring: 30, gravity: 30}
    answers: {frequency: 2.7386}
