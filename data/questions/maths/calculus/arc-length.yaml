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
  u_low: 1 + low^2
  u_high: 1 + high^2
text: A plane curve is given by $x = {{ a }}t^2$, $y = {{ b }}t^3$.
ask:
  length:
    prompt: The length of the curve from $t = {{ low }}$ to $t = {{ high }}$
    decimals: 2
    tolerance: 1 %
    options_between: ['0', 12 * length]
    slips:
      - value: a * (high^2 - low^2) + b * (high^3 - low^3)
        why: That adds the changes in $x$ and $y$; the element of length is $\sqrt{dx^2 + dy^2}$, not $dx + dy$.
      - value: 2 * length
        why: That omits the factor 1/2 in $t\,dt = du/2$.
      - value: 1.5 * length
        why: That omits the factor 2/3 in the integral of $u^{1/2}$.
      - value: b * (high^3 - low^3)
        why: That is the change in $y$ alone.
      - value: a * (high^2 - low^2)
        why: That is the change in $x$ alone.
solution: |
  Here $dx/dt = {{ six }}t$ and $dy/dt = {{ six }}t^2$, so the element of length is

  $$ds = \sqrt{(dx/dt)^2 + (dy/dt)^2}\,dt = {{ six }}t\sqrt{1 + t^2}\,dt$$

  Put $u = 1 + t^2$, so that $t\,dt = du/2$ and $u$ runs from {{ u_low }} to {{ u_high }}. Then

  $$s = {{ a }}\int_{ {{ u_low }} }^{ {{ u_high }} } u^{1/2}\,du = {{ a }} \times \tfrac{2}{3}\left({{ u_high }}^{3/2} - {{ u_low }}^{3/2}\right) = {{ length|to('', 7) }}$$
examples:
  - source: The length of a polygon of 5,000 chords along the curve.
    givens: {k: 2, low: 0, high: 4}
    answers: {length: 276.3712}
