title: Least drag on a plate between two oils
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  gap: {from: 10, to: 40, step: 2, unit: mm}
  lower: {from: 0.1, to: 0.4, step: 0.05, unit: Pa·s}
  upper: {from: 0.5, to: 1.5, step: 0.1, unit: Pa·s}
let:
  ratio: sqrt(upper / lower)
  height: {formula: gap / (1 + ratio), unit: mm}
symbols: {h: gap, mu_1: lower, mu_2: upper}
text: |
  A large thin plate is pulled at a steady speed between two fixed parallel walls a small distance $h$ apart, as shown.
  The oil below it has a viscosity $\mu_1$, and the oil above it $\mu_2$.
figure: fluids.viscous_layers.plate_in_gap
ask:
  height:
    prompt: The distance $y$ from the lower wall for minimum drag on the plate
    expression: h * sqrt(mu_1) / (sqrt(mu_1) + sqrt(mu_2))
    slips:
      - value: h * mu_1 / (mu_1 + mu_2)
        why: This makes the two shear stresses equal, which does not minimise their sum.
      - value: h * sqrt(mu_2) / (sqrt(mu_1) + sqrt(mu_2))
        why: That is the distance from the upper wall.
      - value: h * mu_2 / (mu_1 + mu_2)
        why: That gives the more viscous oil the narrower gap, which raises the drag.
      - value: h / 2
        why: The mid-position gives the minimum drag only when the viscosities are equal.
solution: |
  Both oils resist the plate, and each has a linear velocity profile. For a plate velocity $U$, the drag per unit area is

  $$\tau = \frac{\mu_1U}{y} + \frac{\mu_2U}{h - y}$$

  For a minimum $d\tau/dy = 0$, so $\mu_1/y^2 = \mu_2/(h - y)^2$. Taking square roots, $(h - y)\sqrt{\mu_1} = y\sqrt{\mu_2}$, and

  $$y = {{ height }}$$
examples:
  - source: The total shear minimised numerically by scipy.
    givens: {gap: 28 mm, lower: 0.3 Pa·s, upper: 1.3 Pa·s}
    answers: {height: 9.08599 mm}
