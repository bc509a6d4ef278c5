title: Height of a tower from two angles of elevation
exams: [gate]
difficulty: medium
level: multi-step
givens:
  gap: {from: 12, to: 120, step: 1, exact: true}
  angles:
    exact: true
    rows:
      - {far: 30, near: 45}
      - {far: 30, near: 60}
      - {far: 45, near: 60}
let:
  a: 1 / tan(far * 1°)
  b: 1 / tan(near * 1°)
  height: gap / (a - b)
text: |
  A vertical tower stands on level ground. The angle of elevation of its top is {{ far }}° from P
  and {{ near }}° from Q, which is {{ gap }} m nearer and in line with P and the foot of the tower.
figure: aptitude.geometry.tower
ask:
  height:
    prompt: The height (in m) of the tower
    decimals: 1
    tolerance: 1 %
    options_between: ['0', 12 * height]
    slips:
      - value: gap / (a + b)
        why: That holds for points on opposite sides of the tower.
      - value: gap / a
        why: The given distance is from P to Q, not from P to the tower.
      - value: gap / b
        why: The given distance is from P to Q, not from Q to the tower.
      - value: height * a
        why: That is the distance from P to the tower.
      - value: height * b
        why: That is the distance from Q to the tower.
      - value: height / sin(far * 1°)
        why: That is the distance from P to the top.
solution: |
  For a height $h$, the distances of P and Q from the foot are $h\cot {{ far }}^\circ$ and
  $h\cot {{ near }}^\circ$. They differ by {{ gap }} m, so

  $$h = \frac{ {{ gap }} }{\cot {{ far }}^\circ - \cot {{ near }}^\circ} = \frac{ {{ gap }} }{ {{ a }} - {{ b }} } = {{ height }}$$
examples:
  - source: The sine rule in the triangle formed by P, Q and the top.
    givens: {gap: 26, far: 30, near: 45}
    answers: {height: 35.51666}
