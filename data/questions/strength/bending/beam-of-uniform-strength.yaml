title: Depth of a cantilever of uniform strength
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  root_depth: {from: 100, to: 200, step: 20, unit: mm}
  length: {of: [2, 3], unit: m}
  place: {from: 0.3, to: 0.9, step: 0.2, unit: m}
let:
  moment_share: place / length
  depth: root_depth * sqrt(moment_share)
symbols: {h_0: root_depth, L: length, x: place}
text: >
  A light cantilever of length $L$ has a rectangular section of constant width, and carries a point load at its free
  end. Its depth is $h_0$ at the wall, and varies so that the maximum bending stress is the same at every section.
ask:
  depth:
    prompt: The depth at a distance $x$ from the free end
    expression: h_0 * sqrt(x / L)
    slips:
      - {value: h_0 * x / L, why: That suits a uniformly distributed load.}
      - {value: h_0 * cbrt(x / L), why: 'That keeps the curvature constant, not the stress.'}
      - {value: h_0 * (x / L)^2, why: 'The depth varies as the square root of the moment, not as its square.'}
      - {value: h_0 * sqrt(1 - x / L), why: 'The distance is measured from the free end, where the moment is zero.'}
solution: |
  With an end load $P$, the moment at $x$ from the free end is $Px$. A section of width $b$ and depth $h$ has $Z = bh^2/6$. For
  the same stress $M/Z$ at that section and at the wall,

  $$\frac{6Px}{bh^2} = \frac{6PL}{bh_0^2}, \qquad h = {{ depth }}$$
examples:
  - source: Root finding for the depth that gives the same stress as at the wall.
    givens: {root_depth: 200 mm, length: 3 m, place: 0.3 m}
    answers: {depth: 63.246 mm}
