title: Change of chip thickness in slab milling
exams: [gate, ese]
difficulty: medium
level: multi-step
family: milling-chip-thickness
givens:
  depth: {from: 1.5, to: 4, step: 0.5}
  diameter: {from: 1.2, to: 2, step: 0.2}
  teeth: {from: 1.25, to: 2.5, step: 0.25}
  feed: {from: 1.5, to: 4, step: 0.5}
let:
  factor: (feed / teeth) * (2 * sqrt(depth / diameter)) / 2
symbols: {p: depth, q: diameter, r: teeth, s: feed}
text: >
  In slab milling, the depth of cut is very small compared with the cutter diameter. At the same spindle speed, the depth is multiplied by $p$, the cutter diameter
  by $q$, the number of teeth by $r$ and the table feed by $s$.
ask:
  factor:
    prompt: The factor by which the maximum uncut chip thickness is multiplied
    expression: (s / r) * sqrt(p / q)
    slips:
      - {value: s * p / (r * q), why: The thickness varies as the square root of $d/D$.}
      - {value: s * sqrt(p / q), why: This ignores the number of teeth; more teeth reduce the feed per tooth.}
      - {value: (s / r) * sqrt(q / p), why: The ratio under the root is depth over diameter.}
      - {value: (s / r) * sqrt(p), why: This ignores the diameter; a larger cutter has a smaller angle of engagement.}
      - {value: s * r * sqrt(p / q), why: This multiplies by the number of teeth; the feed per tooth is the table feed divided by it.}
solution: |
  With a table feed $f$, a speed $N$ and $z$ teeth, the feed per tooth is $f/(Nz)$. The chip is thickest at the full angle of engagement $\theta$. For a depth $d$ and a diameter $D$, $\cos\theta = 1 - 2d/D$, so $\sin\theta \approx 2\sqrt{d/D}$ for a shallow cut, and

  $$t_{\max} = \frac{f}{Nz}\sin\theta \approx \frac{2f}{Nz}\sqrt{\frac{d}{D} }$$

  Multiplying $f$ by $s$, $z$ by $r$, $d$ by $p$ and $D$ by $q$ multiplies this by ${{ factor }}$.
examples:
  - source: The exact sine of the engagement angle for a very shallow cut, before and after.
    givens: {depth: 4, diameter: 2, teeth: 2, feed: 3}
    answers: {factor: 2.121319}
