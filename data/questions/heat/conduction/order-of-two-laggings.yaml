title: Swapping two layers of lagging
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  diameter: {from: 30, to: 100, step: 10, unit: mm}
  thickness: {from: 20, to: 50, step: 5, unit: mm}
  ratio: {of: [2, 3, 4, 5, 6]}
let:
  inner: ln(1 + 2 * thickness / diameter)
  outer: ln((diameter + 4 * thickness) / (diameter + 2 * thickness))
  change: {formula: (inner + outer / ratio) / (inner / ratio + outer) - 1, unit: '%'}
  first_radius: {formula: diameter / 2, unit: mm}
  second_radius: {formula: first_radius + thickness, unit: mm}
  third_radius: {formula: second_radius + thickness, unit: mm}
text: |
  A pipe of outer diameter {{ diameter }} carries two layers of insulation, each {{ thickness }} thick. The outer layer
  has {{ ratio }} times the conductivity of the inner one. The two materials are now interchanged. The temperatures of the
  pipe and of the outermost surface stay the same.
ask:
  change:
    prompt: The percentage increase in the heat loss
    unit: '%'
    decimals: 1
    slips:
      - value: change / (1 + change)
        why: The increase is reckoned on the original loss, not the new one.
      - with: {diameter: 2 * diameter}
        why: This takes the diameter of the pipe as its radius.
      - value: inner / outer - 1
        why: 'This counts only the poorer conductor; both layers resist the flow, in either order.'
      - value: 1 + change
        why: That is the new loss as a percentage of the old.
      - value: ratio - 1
        why: This multiplies the loss by the ratio of the conductivities; only the inner layer gains by that ratio, while the outer one loses by it.
      - with: {diameter: diameter / 2}
        why: This adds twice the thickness to the radius for each layer; only the diameter grows by twice the thickness.
      - with: {diameter: 4 * diameter}
        why: That takes the diameter for the radius, and also adds each layer to the diameter only once.
solution: |
  The resistance of a cylindrical layer is $\ln(r_o/r_i)/(2\pi kL)$. The three radii are {{ first_radius }},
  {{ second_radius }} and {{ third_radius }}, so the logarithms for the inner and outer layers are

  $$a = \ln\frac{ {{ second_radius|num }} }{ {{ first_radius|num }} } = {{ inner }}, \qquad b = \ln\frac{ {{ third_radius|num }} }{ {{ second_radius|num }} } = {{ outer }}$$
  ---
  With conductivities $k$ and $nk$, the total resistance is proportional to $a + b/n$ at first, and to $a/n + b$ after the
  interchange. The heat loss varies inversely as the resistance, so its increase is

  $$\frac{Q_2}{Q_1} - 1 = \frac{a + b/n}{a/n + b} - 1 = \frac{ {{ inner }} + {{ outer }}/{{ ratio }} }{ {{ inner }}/{{ ratio }} + {{ outer }} } - 1 = {{ change }}$$
examples:
  - source: Both arrangements from the ht library's resistance of a cylinder.
    givens: {diameter: 50 mm, thickness: 40 mm, ratio: 2}
    answers: {change: 24.8576 %}
