title: Belt that lifts a film of oil
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  density: {from: 850, to: 950, step: 25, unit: kg/m^3}
  viscosity: {from: 0.2, to: 1, step: 0.1, unit: Pa·s}
  depth: {from: 1, to: 4, step: 0.5, unit: mm}
let:
  drainage: density * g * depth^3 / (3 * viscosity)
  speed: {formula: drainage / depth, unit: m/s}
symbols: {rho: density, mu: viscosity, h: depth}
text: |
  A wide belt moves vertically upwards, coated with a laminar film of oil of uniform thickness $h$, density $\rho$ and
  viscosity $\mu$. The air exerts no shear on the film.
ask:
  speed:
    prompt: The belt speed at which the net flow rate of oil is zero
    expression: rho * g * h^2 / (3 * mu)
    slips:
      - value: rho * g * h^2 / (2 * mu)
        why: At this speed the free surface is at rest, but the rest of the film moves upwards, so the net flow is not zero.
      - value: rho * g * h^2 / (6 * mu)
        why: That holds when a fixed wall bounds the oil.
      - value: rho * g * h^2 / (12 * mu)
        why: That is the mean speed of drainage between two walls.
      - value: rho * g * h^2 / (4 * mu)
        why: The drainage profile is parabolic, so its mean is two-thirds of its peak, not half.
solution: |
  Let $y$ be measured from the belt, and $u$ be the upward velocity. The viscous force balances the weight, so $\mu\,d^2u/dy^2 = \rho g$.
  Integrating twice, with $u = U$ at the belt and $du/dy = 0$ at the free surface $y = h$,

  $$u = U - \frac{\rho g}{\mu}\left(hy - \frac{y^2}{2}\right)$$

  The net upward flow per unit width is

  $$q = \int_0^h u\,dy = Uh - \frac{\rho gh^3}{3\mu}$$

  This is zero when $U = {{ speed }}$.
examples:
  - source: The profile integrated by solve_ivp, and the speed of no net flow by brentq.
    givens: {density: 925 kg/m^3, viscosity: 1 Pa·s, depth: 3 mm}
    answers: {speed: 0.0272227 m/s}
