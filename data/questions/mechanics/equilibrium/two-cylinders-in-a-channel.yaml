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
      - {value: upper_weight * rise / across, why: 'This uses $\cot\theta$ in place of $\tan\theta$, where $\theta$ is the angle of the line of centres to the vertical.'}
      - {value: upper_weight * centres / rise, why: 'This is the contact force between the cylinders; the wall balances only its horizontal component.'}
      - {value: (upper_weight + lower_weight) * across / rise, why: 'This includes the weight of A, which is carried by the floor and does not affect the wall reaction.'}
      - {value: upper_weight * across / centres, why: The contact force exceeds the weight of B; its vertical component equals that weight.}
solution: |
  The distance between the centres is the sum of the radii, $({{ lower_diameter|num }} + {{ upper_diameter|num }})/2 = {{ centres }}$. Each centre is one radius from its wall, so they are ${{ width|num }} - {{ centres|num }} = {{ across }}$ apart horizontally, and $\sqrt{ {{ centres|num }}^2 - {{ across|num }}^2} = {{ rise }}$ apart vertically.

  The contact force $N$ acts along the line of centres, at an angle $\theta$ to the vertical. For the vertical equilibrium of B, $N\cos\theta = W_B$. For the horizontal equilibrium of A, in which its own weight plays no part,

  $$R = N\sin\theta = W_B\tan\theta = {{ upper_weight|num }} \times \frac{ {{ across|num }} }{ {{ rise|num }} } = {{ reaction }}$$
examples:
  - source: The four equilibrium equations of the two cylinders, solved together.
    givens: {lower_diameter: 300 mm, upper_diameter: 200 mm, width: 360 mm, lower_weight: 500 N, upper_weight: 250 N}
    answers: {reaction: 122.49 N}
