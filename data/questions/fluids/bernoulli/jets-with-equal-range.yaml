title: Two jets that land together
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  level: {from: 2, to: 5, step: 0.25, unit: m}
  depth: {from: 0.2, to: 0.45, step: 0.01, unit: m}
let:
  product: depth * (level - depth)
  second: {formula: product / depth, unit: m}
symbols: {H: level, h: depth}
text: |
  An open tank stands on level ground and is kept filled to a height $H$. A horizontal jet leaves a small hole at a
  depth $h$ below the surface, as shown. The jet from a second, lower hole in the same wall lands at the same point.
  Neglect all losses.
figure: fluids.tanks.tank_with_jet
ask:
  second:
    prompt: The depth of the second hole below the surface
    expression: H - h
    slips:
      - value: H - 2 * h
        why: That is the distance between the two holes.
      - value: (H + h) / 2
        why: Halfway between the first hole and the ground, the range is different.
      - value: sqrt(h * (H - h))
        why: That is half the range, not a depth.
      - value: H / 2
        why: A hole at mid-depth gives the greatest range, which no other hole matches.
solution: |
  A jet from a depth $y$ leaves at $\sqrt{2gy}$ and falls for a time $\sqrt{2(H - y)/g}$, so its range is
  $2\sqrt{y(H - y)}$. This is unchanged when $y$ and $H - y$ change places, so the second depth is ${{ second }}$.
examples:
  - source: The second root of the projectile's range, by brentq.
    givens: {level: 4.75 m, depth: 0.44 m}
    answers: {second: 4.31 m}
