title: Scaling a very long pin fin
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  wider: {of: [2, 3, 4], exact: true}
  better: {of: [2, 3, 5], exact: true}
  film: {from: 10, to: 60, step: 1, unit: W/(m^2·K)}
let:
  ratio: sqrt(wider * wider^2 * better)
text: |
  A very long pin fin is replaced by another, also very long, with {{ wider }} times the diameter and {{ better }} times
  the conductivity. The heat transfer coefficient and the temperatures of the base and the air are unchanged.
ask:
  ratio:
    prompt: The ratio of the new heat loss to the old
    expression: sqrt(wider^3 * better)
    slips:
      - value: wider^2 * better
        why: 'This scales the loss as $kA$, as for a rod with insulated sides; for a long fin it varies as $\sqrt{hPkA}$.'
      - value: sqrt(wider * better)
        why: 'This allows for the perimeter but not for the cross-section, which varies as $D^2$.'
      - value: wider * sqrt(better)
        why: 'This allows for the cross-section but not for the perimeter, which varies as $D$.'
      - value: better * sqrt(wider^3)
        why: 'This takes the loss as proportional to $k$; it varies as $\sqrt{k}$.'
solution: |
  A very long fin with an excess temperature $\theta_0$ at its base loses $Q = \sqrt{hPkA}\,\theta_0$. The perimeter
  $P = \pi D$ and the cross-section $A = \pi D^2/4$, so $Q \propto \sqrt{kD^3}$:

  $$\frac{Q_2}{Q_1} = \sqrt{\frac{k_2}{k_1}\left(\frac{D_2}{D_1}\right)^3} = \sqrt{ {{ better }} \times {{ wider }}^3} = {{ ratio }}$$
examples:
  - source: Convection integrated along each fin's exponential profile by quad.
    givens: {wider: 3, better: 2, film: 27 W/(m^2·K)}
    answers: {ratio: 7.34847}
