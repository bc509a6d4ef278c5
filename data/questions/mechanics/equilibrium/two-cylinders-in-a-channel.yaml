title: Two cylinders in a channel
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
givens:
  lower_diameter: {from: 240, to: 300, step: 20, unit: mm}
  upper_diameter: {from: 160, to: 200, step: 20, unit: mm}
  width: {from: 340, to: 400, step: 20, unit: mm}
  lower_weight: {from: 400, to: 800, step: 100, unit: N}
  upper_weight: {from: 150, to: 350, step: 50, unit: N}
let:
  centres: {formula: (lower_diameter + upper_diameter) / 2, unit: mm}
  across: {formula: width - centres, unit: mm}
  rise: {formula: sqrt(centres^2 - across^2), unit: mm}
  reaction: upper_weight * across / rise
require: [across / centres < 0.85, across / centres > 0.4]
spare: [lower_weight]
text: >
  Two smooth cylinders rest in a smooth channel, as shown. A weighs {{ lower_weight }} and B weighs
  {{ upper_weight }}.
figure: mechanics.statics.cylinders_in_channel
ask:
  reaction:
    prompt: The reaction of the left wall on A
    unit: N
    decimals: 1
    slips:
      - {value: upper_weight * rise / across, why: The tangent of the angle is inverted.}
      - {value: upper_weight * centres / rise, why: That is the force between the cylinders.}
      - {value: (upper_weight + lower_weight) * across / rise, why: The weight of A goes straight to the floor.}
      - {value: upper_weight * across / centres, why: The contact force exceeds the weight of B; its vertical component equals that weight.}
solution: |
  The centres are {{ centres }} apart: ${{ width|num }} - {{ centres|num }} = {{ across }}$ horizontally, and
  so {{ rise }} vertically. The contact force acts along this line and holds up B. The left wall balances its
  horizontal component:

  $$R = {{ upper_weight|num }} \times \frac{ {{ across|num }} }{ {{ rise|num }} } = {{ reaction }}$$
examples:
  - source: The four equilibrium equations of the two cylinders, solved together.
    givens: {lower_diameter: 300 mm, upper_diameter: 200 mm, width: 360 mm, lower_weight: 500 N, upper_weight: 250 N}
    answers: {reaction: 122.49 N}
