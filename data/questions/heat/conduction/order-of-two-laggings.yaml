title: Swapping two layers of lagging
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  diameter: {from: 30, to: 80, step: 10, unit: mm}
  thickness: {from: 20, to: 50, step: 5, unit: mm}
  ratio: {of: [2, 3, 4, 5, 6]}
let:
  inner: ln(1 + 2 * thickness / diameter)
  outer: ln((diameter + 4 * thickness) / (diameter + 2 * thickness))
  change: {formula: (inner + outer / ratio) / (inner / ratio + outer) - 1, unit: '%'}
text: |
  A pipe of outer diameter {{ diameter }} carries two layers of insulation, each {{ thickness }} thick. The outer layer
  has {{ ratio }} times the conductivity of the inner one. The two materials now change places. The temperatures of the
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
        why: The inner radius is half the diameter.
      - value: inner / outer - 1
        why: Both materials resist the flow, in either order.
      - value: 1 + change
        why: That is the new loss as a percentage of the old.
      - value: ratio - 1
        why: Only one of the two layers gains in conductivity; the other loses.
      - with: {diameter: diameter / 2}
        why: The diameter is halved only once to give the inner radius.
      - with: {diameter: 4 * diameter}
        why: That takes the diameter for the radius, and also adds each layer to the diameter only once.
solution: |
  A layer's resistance is $\ln(r_o/r_i)/2\pi kL$, so the inner place counts for more. From the diameters, the logarithms
  are $\ln(1 + 2 \times {{ thickness|num }}/{{ diameter|num }}) = {{ inner }}$ for the inner layer and {{ outer }} for
  the outer.
  ---
  The loss varies inversely as the total resistance, so it rises by

  $$\frac{ {{ inner }} + {{ outer }}/{{ ratio }} }{ {{ inner }}/{{ ratio }} + {{ outer }} } - 1 = {{ change }}$$
examples:
  - source: Both arrangements from the ht library's resistance of a cylinder.
    givens: {diameter: 50 mm, thickness: 40 mm, ratio: 2}
    answers: {change: 24.8576 %}
