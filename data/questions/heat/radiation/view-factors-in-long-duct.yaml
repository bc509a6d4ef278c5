title: View factor in a triangular duct
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  base: {from: 0.6, to: 2, step: 0.05, unit: m}
  height: {from: 0.4, to: 1.8, step: 0.05, unit: m}
let:
  slant: {formula: 'hypot(base, height)', unit: m}
  factor: (base + slant - height) / (2 * base)
require:
  - base != height
  - height < 1.5 * base
  - base < 2.5 * height
text: |
  The figure shows the section of a very long duct with three plane, diffuse walls.
figure: heat.walls.triangular_duct
ask:
  factor:
    prompt: The view factor from wall 1 to wall 3
    decimals: 3
    within: [0, 1]
    slips:
      - value: 1 - factor
        why: That is the view factor from wall 1 to wall 2.
      - value: factor * base / slant
        why: That is the view factor from wall 3 to wall 1.
      - value: base / slant
        why: Reciprocity relates two view factors; the ratio of the widths is not itself one.
      - value: '0.5'
        why: The two other walls share equally only if they are equally wide.
      - value: (height + slant - base) / (2 * height)
        why: That is the view factor from wall 2 to wall 3.
      - value: 1 - (1 - factor) / 2
        why: This takes the view factor to wall 2 as half its true value before subtracting it from 1.
solution: |
  By Pythagoras' theorem, wall 3 has the width $L_3 = \sqrt{ {{ base|si }}^2 + {{ height|si }}^2} = {{ slant }}$.
  ---
  No plane wall sees itself, so the summation rule for wall 1 gives $L_1F_{12} + L_1F_{13} = L_1$. With reciprocity, walls
  2 and 3 likewise give $L_1F_{12} + L_2F_{23} = L_2$ and $L_1F_{13} + L_2F_{23} = L_3$. Adding the first and third
  equations and subtracting the second,

  $$F_{13} = \frac{L_1 + L_3 - L_2}{2L_1} = \frac{ {{ base|si }} + {{ slant|si }} - {{ height|si }} }{2 \times {{ base|si }} } = {{ factor }}$$
examples:
  - source: The view factor of each strip of wall 1 integrated by quad.
    givens: {base: 1.05 m, height: 0.75 m}
    answers: {factor: 0.757309}
