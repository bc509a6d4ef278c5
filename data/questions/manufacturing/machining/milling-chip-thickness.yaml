title: Change of chip thickness in slab milling
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  depth: {of: [2, 3, 4], exact: true}
  diameter: {of: [2, 3], exact: true}
  teeth: {of: [2, 3], exact: true}
  feed: {of: [2, 3, 4], exact: true}
require: [depth != diameter, feed != teeth]
let:
  factor: (feed / teeth) * (2 * sqrt(depth / diameter)) / 2
text: >
  In slab milling, the depth of cut is very small beside the cutter diameter. At the same spindle speed, the depth is multiplied by {{ depth }}, the cutter
  diameter by {{ diameter }}, the number of teeth by {{ teeth }} and the table feed by {{ feed }}.
ask:
  factor:
    prompt: The factor by which the maximum uncut chip thickness is multiplied
    expression: feed / teeth * sqrt(depth / diameter)
    slips:
      - {value: feed / teeth * depth / diameter, why: The thickness varies as the square root of $d/D$.}
      - {value: feed * sqrt(depth / diameter), why: More teeth share the feed.}
      - {value: feed / teeth * sqrt(diameter / depth), why: The ratio under the root is depth over diameter.}
      - {value: feed / teeth * sqrt(depth), why: A larger cutter meets the work at a smaller angle.}
      - {value: feed * teeth * sqrt(depth / diameter), why: The table feed is divided by the number of teeth.}
solution: |
  The chip is thickest at the full angle of engagement, where $t_{\max} = f_t\sin\theta \approx 2(f/Nz)\sqrt{d/D}$. So the factor is $({{ feed }}/{{ teeth }})\sqrt{ {{ depth }}/{{ diameter }} }$, which is ${{ factor }}$.
examples:
  - source: The exact sine of the engagement angle for a very shallow cut, before and after.
    givens: {depth: 4, diameter: 2, teeth: 2, feed: 3}
    answers: {factor: 2.121319}
