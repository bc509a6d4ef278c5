title: Length of an arc of a parametric curve
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  k: {from: 1, to: 12, step: 1, exact: true}
  low: {of: [0, 1], exact: true}
  high: {from: 2, to: 10, step: 1, exact: true}
unprinted: [k]
let:
  a: 3 * k
  b: 2 * k
  six: 6 * k
  length: b * ((1 + high^2)^1.5 - (1 + low^2)^1.5)
text: A plane curve is given by $x = {{ a }}t^2$, $y = {{ b }}t^3$.
ask:
  length:
    prompt: The length of the curve from $t = {{ low }}$ to $t = {{ high }}$
    decimals: 2
    tolerance: 1 %
    options_between: ['0', 12 * length]
    slips:
      - value: a * (high^2 - low^2) + b * (high^3 - low^3)
        why: The components of the speed add as squares, not directly.
      - value: 2 * length
        why: The substitution $u = 1 + t^2$ brings a factor of one half.
      - value: 1.5 * length
        why: Integrating $u^{1/2}$ brings a factor of two thirds.
      - value: b * (high^3 - low^3)
        why: That is the change in $y$ alone.
      - value: a * (high^2 - low^2)
        why: That is the change in $x$ alone.
solution: |
  The element of length is $ds = \sqrt{\dot x^2 + \dot y^2}\,dt = {{ six }}t\sqrt{1 + t^2}\,dt$. With
  $u = 1 + t^2$,

  $$s = {{ b }}\left[(1 + t^2)^{3/2}\right]_{ {{ low }} }^{ {{ high }} } = {{ length }}$$
examples:
  - source: The length of a polygon of 5,000 chords along the curve.
    givens: {k: 2, low: 0, high: 4}
    answers: {length: 276.3712}
