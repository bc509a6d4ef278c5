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
        why: This depth is midway between the first hole and the ground; equal ranges need holes equally far above and below mid-depth.
      - value: sqrt(h * (H - h))
        why: That is half the range, not a depth.
      - value: H / 2
        why: A hole at mid-depth gives the maximum range, which no other hole matches.
solution: |
  By Torricelli's theorem, a jet from a depth $y$ leaves at $V = \sqrt{2gy}$. It falls freely through $H - y = gt^2/2$,
  which takes a time $t = \sqrt{2(H - y)/g}$. Its range is therefore

  $$x = Vt = 2\sqrt{y(H - y)}$$

  For the same range as the jet from the depth $h$, $y(H - y) = h(H - h)$, which factorises as $(y - h)(H - h - y) = 0$.
  The root $y = h$ is the first hole, so the second is at $y = {{ second }}$.
examples:
  - source: The second root of the projectile's range, by brentq.
    givens: {level: 4.75 m, depth: 0.44 m}
    answers: {second: 4.31 m}
