title: Choosing the shear force diagram of an overhanging beam
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: overhang-with-couple
givens:
  bay: {of: [1, 2], unit: m}
  udl: {from: 12, to: 24, step: 4, unit: kN/m}
  load: {from: 4, to: 10, step: 2, unit: kN}
  couple: {from: 6, to: 16, step: 2, unit: kN·m}
let:
  reaction: {formula: (2.5 * udl * bay^2 - couple - load * bay) / (3 * bay), unit: kN}
  after: {formula: reaction - udl * bay, unit: kN}
require: [reaction > 0.3 * udl * bay, load > 0.25 * udl * bay, couple > 0.25 * udl * bay^2]
text: >
  A light beam is loaded as shown. Take the shear force as positive when the resultant to the left of a section is
  upward.
figure: strength.loaded_beams.overhang_with_couple
pools:
  - prompt: Which one of the following is the shape of its shear force diagram?
    figure: strength.loaded_beams.shear_option
    right:
      - {variant: correct}
    wrong:
      - {variant: point-load, why: 'A distributed load makes the shear force fall steadily, not in one step.'}
      - {variant: couple-jump, why: 'A couple makes the bending moment jump, not the shear force.'}
      - {variant: sloping-tip, why: 'The overhang has no distributed load, so its shear force is constant.'}
      - {variant: negative-tip, why: The reaction at B lifts the shear force to a positive value equal to the tip load.}
solution: |
  Let $w$ be the distributed load, $C$ the couple, $P$ the tip load and $a = {{ bay }}$ the length of each segment. Moments about B give

  $$R_A = \frac{2.5wa^2 - C - Pa}{3a} = \frac{2.5 \times {{ udl|num }} \times {{ bay|num }}^2 - {{ couple|num }} - {{ load|num }} \times {{ bay|num }} }{3 \times {{ bay|num }} } = {{ reaction }}$$

  The shear force falls linearly under the distributed load to ${{ reaction|num }} - {{ udl|num }} \times {{ bay|num }} = {{ after }}$, and the couple
  does not change it. At B it jumps to +{{ load }}, and stays constant up to the tip.
