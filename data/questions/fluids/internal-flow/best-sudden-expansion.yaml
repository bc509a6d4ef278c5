title: Greatest pressure rise at a sudden enlargement
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  density: {from: 800, to: 1200, step: 20, unit: kg/m^3}
  speed: {from: 1, to: 6, step: 0.25, unit: m/s}
let:
  share: '0.5'
  rise: {formula: density * speed^2 * share * (1 - share), unit: Pa}
symbols: {rho: density, V: speed}
text: |
  A liquid of density $\rho$ flows at a velocity $V$ in a horizontal pipe that enlarges suddenly. The flow is turbulent,
  and the larger diameter may be chosen freely. Neglect wall friction.
ask:
  rise:
    prompt: The maximum possible rise in static pressure across the enlargement
    expression: rho * V^2 / 4
    slips:
      - value: rho * V^2 / 2
        why: This is the whole dynamic pressure, which only an ideal diffuser could recover.
      - value: 3 * rho * V^2 / 8
        why: That is the ideal rise at the best area ratio, with the loss left out.
      - value: rho * V^2 / 8
        why: That is the loss at the best area ratio.
      - value: 3 * rho * V^2 / 16
        why: This is the rise when the diameter is doubled; the maximum occurs when the area is doubled.
solution: |
  Let $V_2$ be the velocity in the larger pipe. Bernoulli's equation, with the loss $(V - V_2)^2/2g$ at a sudden enlargement, gives

  $$\Delta p = \frac{\rho}{2}\left[V^2 - V_2^2 - (V - V_2)^2\right] = \rho V_2(V - V_2)$$

  For a maximum, $d(\Delta p)/dV_2 = \rho(V - 2V_2) = 0$, so $V_2 = V/2$. Then $\Delta p = \rho(V/2)(V/2) = {{ rise }}$.
examples:
  - source: Bernoulli's rise less the Borda–Carnot loss, maximised by scipy.
    givens: {density: 1140 kg/m^3, speed: 1.25 m/s}
    answers: {rise: 445.312 Pa}
