title: Bending strengths of a square and a circle of equal area
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
givens:
  area: {from: 1000, to: 5000, step: 500, unit: mm^2}
let:
  square: sqrt(area)^3 / 6
  circle: pi * sqrt(4 * area / pi)^3 / 32
  ratio: square / circle
text: >
  Two beams of the same material have equal cross-sectional areas. One is square and bends about an axis parallel to a
  side. The other is circular.
ask:
  ratio:
    prompt: The ratio of the moment of resistance of the square beam to that of the circular beam
    expression: 2 * sqrt(pi) / 3
    slips:
      - {value: 3 / (2 * sqrt(pi)), why: The ratio is inverted.}
      - {value: pi / 3, why: 'That compares the second moments of area, which set the stiffness.'}
      - {value: 16 / (3 * pi), why: That holds when the side equals the diameter.}
      - {value: sqrt(2 * pi) / 3, why: That holds for a square bent about a diagonal.}
solution: |
  At the same stress, the moment of resistance $\sigma Z$ is proportional to the section modulus. For a side $a$ and a diameter $d$,
  equal areas give $a^2 = \pi d^2/4$, or $a/d = \sqrt{\pi}/2$. So

  $$\frac{Z_{square}}{Z_{circle}} = \frac{a^3/6}{\pi d^3/32} = \frac{16}{3\pi}\left(\frac{\sqrt{\pi}}{2}\right)^3 = {{ ratio }}$$
examples:
  - source: Second moments of both sections by numerical integration.
    givens: {area: 4500 mm^2}
    answers: {ratio: 1.1816}
