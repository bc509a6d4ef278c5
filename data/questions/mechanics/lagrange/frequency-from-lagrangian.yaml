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
      - {value: 'sqrt((spring + gravity / 2) / (2 * inertia))', why: 'This takes the coefficient of $q^2$ as the stiffness; the potential energy is $kq^2/2$, so the stiffness is twice that.'}
      - {value: 'sqrt((2 * spring + 2 * gravity) / inertia)', why: 'This takes $\cos q \approx 1 - q^2$, and also the coefficient of $\dot q^2$ as the effective mass; each needs the factor 1/2.'}
      - {value: sqrt((spring + gravity) / inertia), why: 'This takes $\cos q \approx 1 - q^2$ in place of $1 - q^2/2$.'}
      - {value: sqrt(spring / inertia), why: 'This omits the cosine term, which also gives a restoring force.'}
      - {value: sqrt(stiffness / inertia), why: 'The effective mass is twice the coefficient of $\dot{q}^2$.'}
      - {value: sqrt(stiffness / (2 * (inertia + coupling))), why: 'The term in $q^2\dot{q}^2$ is negligible in small oscillations.'}
solution: |
  For small $q$, neglect the fourth-order term in $q^2\dot q^2$, and put $\cos q \approx 1 - q^2/2$. Apart from a constant,

  $$L = {{ inertia }}\dot{q}^2 - \left({{ spring }} + \frac{ {{ gravity }} }{2}\right)q^2$$

  This has the form $m\dot q^2/2 - kq^2/2$ of a spring and mass, with $m = 2 \times {{ inertia }}$ and $k = 2 \times {{ spring }} + {{ gravity }} = {{ stiffness }}$. So, in rad/s,

  $$\omega = \sqrt{\frac{k}{m}} = \sqrt{\frac{ {{ stiffness }} }{2 \times {{ inertia }} }} = {{ frequency }}$$
examples:
  - source: The Lagrangian differentiated numerically at a small displacement.
    givens: {inertia: 6, coupling: 5, spring: 30, gravity: 30}
    answers: {frequency: 2.7386}
