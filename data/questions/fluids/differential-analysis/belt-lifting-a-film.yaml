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
    prompt: The minimum belt speed above which oil is, on balance, carried upwards
    expression: rho * g * h^2 / (3 * mu)
    slips:
      - value: rho * g * h^2 / (2 * mu)
        why: That keeps even the free surface from falling; the net flow is upward well before that.
      - value: rho * g * h^2 / (6 * mu)
        why: That holds when a fixed wall bounds the oil.
      - value: rho * g * h^2 / (12 * mu)
        why: That is the mean speed of drainage between two walls.
      - value: rho * g * h^2 / (4 * mu)
        why: The drainage profile is parabolic, so its mean is two-thirds of its peak, not half.
solution: |
  Relative to the belt, the film drains as it would on a fixed wall, at $\rho gh^3/3\mu$ per unit width. The belt
  carries $Uh$ upwards, so the net flow is zero when $U = {{ speed }}$.
examples:
  - source: The profile integrated by solve_ivp, and the speed of no net flow by brentq.
    givens: {density: 925 kg/m^3, viscosity: 1 Pa·s, depth: 3 mm}
    answers: {speed: 0.0272227 m/s}
