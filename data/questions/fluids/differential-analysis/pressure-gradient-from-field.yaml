title: Pressure gradient in a given viscous flow
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 2, to: 5, step: 1}
  x: {of: [1, 1.5, 2]}
  y: {of: [0.5, 1, 1.5, 2]}
  density: {from: 850, to: 950, step: 50, unit: kg/m^3}
  viscosity: {of: [0.5, 0.8, 1], unit: Pa·s}
let:
  twice: 2 * a
  u: a * (x^2 - y^2)
  v: -twice * x * y
  acceleration: {formula: (u * 2 * a * x - v * 2 * a * y) * 1 m/s^2, unit: m/s^2}
  gradient: {formula: density * acceleration, unit: kPa/m}
require:
  - x != y
spare: [viscosity]
text: |
  An oil of density {{ density }} and viscosity {{ viscosity }} flows steadily in a horizontal plane with
  $u = {{ a }}(x^2 - y^2)$ and $v = -{{ twice }} xy$, in m/s, with $x$ and $y$ in metres.
ask:
  gradient:
    prompt: The magnitude of $\partial p/\partial x$ at the point ({{ x }}, {{ y }})
    unit: kPa/m
    decimals: 1
    slips:
      - value: density * abs(u * 2 * a * x) * 1 m/s^2
        why: The term $v\,\partial u/\partial y$ is left out.
      - value: density * abs(v * 2 * a * y) * 1 m/s^2
        why: The term $u\,\partial u/\partial x$ is left out.
      - value: density * abs(u * 2 * a * x + v * 2 * a * y) * 1 m/s^2
        why: This subtracts the term $v\,\partial u/\partial y$; both its factors are negative, so it is positive.
      - value: gradient / 2
        why: The inertia term is $\rho$ times the acceleration, with no factor of a half.
      - value: gradient * 2
        why: This differentiates $\rho V^2$ in place of the dynamic pressure $\rho V^2/2$.
solution: |
  The Navier–Stokes equation along $x$ is $\rho a_x = -\partial p/\partial x + \mu\nabla^2u$, and here
  $\nabla^2u = {{ twice }} - {{ twice }} = 0$, so the viscosity has no effect. At the point,
  $u = {{ a }}({{ x }}^2 - {{ y }}^2) = {{ u }}$ m/s and $v = -{{ twice }} \times {{ x }} \times {{ y }} = {{ v }}$ m/s.
  With $\partial u/\partial x = {{ twice }} x$ and $\partial u/\partial y = -{{ twice }} y$,

  $$a_x = u\frac{\partial u}{\partial x} + v\frac{\partial u}{\partial y} = {{ u }} \times ({{ twice }} \times {{ x }}) + {{ v }} \times (-{{ twice }} \times {{ y }}) = {{ acceleration }}$$
  ---
  $$\left|\frac{\partial p}{\partial x}\right| = \rho a_x = {{ density|si }} \times {{ acceleration|si }}\ \mathrm{Pa/m} = {{ gradient }}$$
examples:
  - source: The flow is irrotational, so Bernoulli's pressure was differentiated numerically.
    givens: {a: 4, x: 1.5, y: 1, density: 850 kg/m^3, viscosity: 1 Pa·s}
    answers: {gradient: 132.6 kPa/m}
