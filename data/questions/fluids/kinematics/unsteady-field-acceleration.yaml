title: Acceleration in an unsteady plane flow
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 2, to: 4, step: 1}
  b: {from: 2, to: 6, step: 1}
  x: {from: 1, to: 3, step: 1}
  y: {from: 1, to: 4, step: 1}
  t: {from: 1, to: 3, step: 1}
let:
  u: a * x + b * t
  v: -a * y
  along: b + a * u
  across: a^2 * y
  total: {formula: 'hypot(along, across) * 1 m/s^2', unit: m/s^2}
text: |
  A plane flow has the velocity components $u = {{ a }} x + {{ b }} t$ and $v = -{{ a }} y$, in m/s, with $x$ and $y$ in
  metres and $t$ in seconds.
ask:
  total:
    prompt: The magnitude of the acceleration of the fluid at the point ({{ x }}, {{ y }}) at $t = {{ t }}$ s
    unit: m/s^2
    decimals: 1
    slips:
      - value: hypot(a * u, across) * 1 m/s^2
        why: The local acceleration $\partial u/\partial t$ is left out.
      - value: b * 1 m/s^2
        why: That is the local acceleration alone.
      - value: (along + across) * 1 m/s^2
        why: This adds $a_x$ and $a_y$ arithmetically; they are at right angles, and add as vectors.
      - value: hypot(b + a^2 * x, across) * 1 m/s^2
        why: This omits the time-dependent part of $u$ from the convective term $u\,\partial u/\partial x$.
      - value: hypot(b + 2 * a * u, 2 * across) * 1 m/s^2
        why: This doubles the convective terms, using $\partial(u^2)/\partial x$ in place of $u\,\partial u/\partial x$.
solution: |
  The acceleration is the sum of a local and a convective part. At the given point and time,
  $u = {{ a }} \times {{ x }} + {{ b }} \times {{ t }} = {{ u }}$ m/s and $v = -{{ a }} \times {{ y }} = {{ v }}$ m/s. So, in m/s²,

  $$a_x = \frac{\partial u}{\partial t} + u\frac{\partial u}{\partial x} + v\frac{\partial u}{\partial y} = {{ b }} + {{ u }} \times {{ a }} + 0 = {{ along }}$$

  $$a_y = \frac{\partial v}{\partial t} + u\frac{\partial v}{\partial x} + v\frac{\partial v}{\partial y} = 0 + 0 + {{ v }} \times (-{{ a }}) = {{ across }}$$
  ---
  $$a = \sqrt{a_x^2 + a_y^2} = \sqrt{ {{ along }}^2 + {{ across }}^2} = {{ total }}$$
examples:
  - source: A particle tracked by solve_ivp, and its velocity differenced in time.
    givens: {a: 3, b: 2, x: 1, y: 3, t: 1}
    answers: {total: 31.9061 m/s^2}
