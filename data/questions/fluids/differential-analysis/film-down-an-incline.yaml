title: Laminar film on an incline
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  density: {from: 850, to: 1250, step: 50, unit: kg/m^3}
  viscosity: {from: 0.2, to: 1, step: 0.1, unit: Pa·s}
  depth: {from: 1, to: 4, step: 0.5, unit: mm}
  angle: {from: 15, to: 40, step: 5, unit: degree}
let:
  surface: {formula: density * g * sin(angle) * depth^2 / (2 * viscosity), unit: m/s}
  flow: {formula: 2 / 3 * surface * depth, unit: m^2/s}
symbols: {rho: density, mu: viscosity, h: depth, theta: angle}
text: |
  A liquid of density $\rho$ and viscosity $\mu$ runs down a wide plane as a steady, fully developed laminar film, as
  shown. The air exerts no shear on it.
figure: fluids.viscous_layers.falling_film
ask:
  flow:
    prompt: The discharge per unit width
    expression: rho * g * h^3 * sin(theta) / (3 * mu)
    slips:
      - value: rho * g * h^3 * sin(theta) / (2 * mu)
        why: That takes the surface velocity for the mean.
      - value: rho * g * h^3 * sin(theta) / (12 * mu)
        why: That holds between two fixed walls; here the top is free.
      - value: rho * g * h^3 * cos(theta) / (3 * mu)
        why: This uses $g\cos\theta$, the component normal to the plane; the flow is driven by $g\sin\theta$.
      - value: rho * g * h^3 * sin(theta) / (4 * mu)
        why: The profile is parabolic, so its mean is two-thirds of the surface velocity, not half.
solution: |
  The viscous force balances the component of the weight along the plane: $\mu\,d^2u/dy^2 = -\rho g\sin\theta$, with $y$ measured from the plane.
  Integrating twice, with no slip ($u = 0$) at $y = 0$ and no shear ($du/dy = 0$) at $y = h$,

  $$u = \frac{\rho g\sin\theta}{\mu}\left(hy - \frac{y^2}{2}\right)$$

  The discharge per unit width is

  $$q = \int_0^h u\,dy = \frac{\rho g\sin\theta}{\mu}\left(\frac{h^3}{2} - \frac{h^3}{6}\right) = {{ flow }}$$
examples:
  - source: The shear stress under the film's weight integrated twice by solve_ivp.
    givens: {density: 950 kg/m^3, viscosity: 0.3 Pa·s, depth: 2.5 mm, angle: 25 degree}
    answers: {flow: 0.0000683783 m^2/s}
