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
        why: This measures the head from the final level of the basin; it is measured from the sea, and falls from $R$ to $r$.
      - value: rho * g * A * R * (R - r) / T
        why: This keeps the head at $R$ throughout, but it falls as the basin empties.
      - value: rho * g * A * (R^2 - r^2) / T
        why: This is for generation on both the flood and the ebb; the basin is emptied through the turbines only once in a period.
      - value: rho * g * A * (R^2 + r^2) / (2 * T)
        why: The term at the lower limit, $r^2/2$, was added instead of subtracted.
solution: |
  When the head is $h$, a layer of thickness $dh$ has the mass $\rho A\,dh$ and gives the energy $\rho gAh\,dh$ in the turbines. As the head falls from $R$ to $r$, the energy is

  $$E = \int_r^R \rho gAh\,dh = \frac{\rho gA(R^2 - r^2)}{2}$$

  This is obtained once in each period, so the mean power is

  $$P = \frac{E}{T} = {{ power }}$$
examples:
  - source: Quadrature over the layers of the basin.
    givens: {A: 3000000 m^2, R: 8 m, r: 1 m}
    answers: {power: 21.258 MW}
