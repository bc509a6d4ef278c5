title: Line integral along one turn of a helix
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 2, to: 6, step: 1, exact: true}
  b: {from: 2, to: 7, step: 1, exact: true}
  r: {from: 2, to: 5, step: 1, exact: true}
  c: {of: [2, 3], exact: true}
let:
  round: pi * r^2 * (a + b)
  lift: 2 * pi^2 * c^2
  work: round + lift
text: |
  The curve $C$ is $x = {{ r }}\cos t$, $y = {{ r }}\sin t$, $z = {{ c }}t$, from $t = 0$ to $t = 2\pi$, and
  $\vec F = -{{ a }}y\,\hat i + {{ b }}x\,\hat j + z\,\hat k$.
ask:
  work:
    prompt: The value of $\int_C \vec F \cdot d\vec r$
    decimals: 1
    tolerance: 1 %
    options_between: ['0', 12 * work]
    slips:
      - value: round
        why: That omits the term $z\,dz$; the helix rises, so it also contributes.
      - value: lift
        why: That is the term $z\,dz$ alone; the field is not conservative, so the $x$ and $y$ terms do not vanish over a turn.
      - value: 2 * round + lift
        why: The squares of sine and cosine each integrate to $\pi$ over a turn, not to $2\pi$.
      - value: round + 2 * lift
        why: That takes the integral of $t$ as $t^2$; it is $t^2/2$.
      - value: round + lift / c
        why: Along the helix $dz = {{ c }}\,dt$, not $dt$.
solution: |
  Along the curve, $dx = -{{ r }}\sin t\,dt$, $dy = {{ r }}\cos t\,dt$ and $dz = {{ c }}\,dt$. So

  $$\vec F \cdot d\vec r = -{{ a }}y\,dx + {{ b }}x\,dy + z\,dz = \left[{{ r }}^2({{ a }}\sin^2 t + {{ b }}\cos^2 t) + {{ c }}^2t\right]dt$$

  From 0 to $2\pi$, the integrals of $\sin^2 t$ and $\cos^2 t$ are each $\pi$, and that of $t$ is $(2\pi)^2/2 = 2\pi^2$. The line integral is

  $$\pi \times {{ r }}^2 \times ({{ a }} + {{ b }}) + 2\pi^2 \times {{ c }}^2 = {{ work|to('', 5) }}$$
examples:
  - source: The trapezoidal sum of F·dr over 5,000 chords.
    givens: {a: 2, b: 7, r: 5, c: 3}
    answers: {work: 884.511}
