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
        why: That holds for a rod with insulated sides.
      - value: sqrt(wider * better)
        why: The section grows as the square of the diameter, and the perimeter grows too.
      - value: wider * sqrt(better)
        why: The perimeter also grows with the diameter.
      - value: better * sqrt(wider^3)
        why: The conductivity also stands under the square root.
solution: |
  A very long fin loses $Q = \sqrt{hPkA}\,\theta_0$. The perimeter varies as $D$ and the section as $D^2$, so
  $Q \propto \sqrt{kD^3}$, and the ratio is $\sqrt{ {{ better }} \times {{ wider }}^3} = {{ ratio }}$.
examples:
  - source: Convection integrated along each fin's exponential profile by quad.
    givens: {wider: 3, better: 2, film: 27 W/(m^2·K)}
    answers: {ratio: 7.34847}
