title: Mean power of a single tidal basin
exams: [ese]
difficulty: hard
level: multi-step
givens:
  rho: 1025 kg/m^3
  A: {from: 1000000, to: 9000000, step: 1000000, unit: m^2}
  R: {from: 6, to: 10, step: 1, unit: m}
  r: {from: 1, to: 3, step: 0.5, unit: m}
  T: 44700 s
let:
  power: {formula: rho * A * (R - r) * g * (R + r) / 2 / T, unit: MW}
text: A tidal basin of constant area $A$ is filled to the full range $R$ once in each tidal period $T$. It is emptied through
  ideal turbines into the sea at low tide, until the head has fallen to $r$. The water has the density $\rho$.
symbols: [rho, A, R, r, T]
ask:
  power:
    prompt: The mean power over a period
    expression: rho * g * A * (R^2 - r^2) / (2 * T)
    slips:
      - value: rho * g * A * (R - r)^2 / (2 * T)
        why: The head is measured from the sea, not from the basin's last level.
      - value: rho * g * A * R * (R - r) / T
        why: The head falls as the basin empties.
      - value: rho * g * A * (R^2 - r^2) / T
        why: That is for generation on both the flood and the ebb.
      - value: rho * g * A * (R^2 + r^2) / (2 * T)
        why: The energy left in the basin is subtracted.
solution: |
  A layer of thickness $dh$ that leaves under the head $h$ gives the energy $\rho gAh\,dh$. Integrating from $r$ to $R$ and dividing by the period gives $$P = {{ power }}$$
examples:
  - source: Quadrature over the layers of the basin.
    givens: {A: 3000000 m^2, R: 8 m, r: 1 m}
    answers: {power: 21.258 MW}
