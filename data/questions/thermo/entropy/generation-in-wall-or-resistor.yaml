title: Entropy generated in a conducting wall
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
givens:
  Q: {from: 600, to: 3000, step: 200, unit: W}
  T1: {from: 120, to: 300, step: 20, unit: °C}
  T2: {from: 30, to: 60, step: 10, unit: °C}
let:
  generated: {formula: Q / T2 - Q / T1, unit: W/K}
text: Heat flows steadily at {{ Q }} through a furnace wall whose faces are at {{ T1 }} and {{ T2 }}.
ask:
  generated:
    prompt: The rate of entropy generation in the wall
    unit: W/K
    decimals: 3
    slips:
      - value: Q / T2
        why: That is the entropy that leaves the cold face; the entropy that enters the hot face must be subtracted.
      - value: Q / T1
        why: 'That is the entropy that enters the hot face, not the entropy generated within the wall.'
      - value: Q / T1 + Q / T2
        why: This adds the two flows of entropy; the inflow must be subtracted from the outflow.
      - value: Q * (T1 - T2) / T1^2
        why: This divides $\dot Q(T_1 - T_2)$ by the square of the hot-face temperature; the divisor is $T_1T_2$.
      - value: Q * (T1 - T2) / T2^2
        why: This divides $\dot Q(T_1 - T_2)$ by the square of the cold-face temperature; the divisor is $T_1T_2$.
solution: |
  Heat crossing a face at an absolute temperature $T$ carries entropy at the rate $\dot Q/T$. In the steady state the entropy of the wall is constant, so the entropy generated is the outflow at the cold face ($T_2$) minus the inflow at the hot face ($T_1$). With temperatures in kelvin,

  $$\dot S_{gen} = \frac{\dot Q}{T_2} - \frac{\dot Q}{T_1} = \frac{ {{ Q|si }} }{ {{ T2|si }} } - \frac{ {{ Q|si }} }{ {{ T1|si }} } = {{ generated }}$$
examples:
  - source: Quadrature of the local generation k (dT/dx)²/T² across the wall.
    givens: {Q: 2400 W, T1: 120 °C, T2: 30 °C}
    answers: {generated: 1.8123 W/K}
