title: Graph of the solution of a second-order initial-value problem
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  kind: {of: [decaying, growing, hump]}
  a: {of: [1, 2], exact: true}
  w: {from: 5, to: 9, step: 1, exact: true}
  sign: {of: [1, -1], exact: true}
  speed: {from: 2, to: 5, step: 1, exact: true}
let:
  b: 2 * a if kind != 'hump' else 2 * w
  c: w^2 + (a^2 if kind != 'hump' else 0)
  slope: sign * speed
  real: a if kind == 'growing' else -a
require:
  - kind == 'hump' or w >= 5 * a - 1
text: |
  The function $y(t)$ satisfies

  $$y'' {% if kind == 'growing' %}-{% else %}+{% endif %} {{ b }}y' + {{ c }}y = 0, \qquad y(0) = 0, \quad y'(0) = {{ slope }}$$
pools:
  - prompt: Which one of the following best shows the form of $y(t)$?
    figure:
      use: maths.sketches.response_option
      with: {variant: kind}
    right:
      - {}
    wrong:
      - with: {sign: -sign}
        why: The curve leaves the origin with a slope of the wrong sign.
      - variant: decaying
        why: A decaying oscillation needs complex roots with a negative real part.
        when: kind != 'decaying'
      - variant: growing
        why: A growing oscillation needs complex roots with a positive real part.
        when: kind != 'growing'
      - variant: hump
        why: A curve that decays without oscillating needs real, negative roots.
        when: kind != 'hump'
      - variant: steady
        why: A steady oscillation needs the term in $y'$ to be absent.
solution: |
  {% if kind == 'hump' %}The auxiliary equation $m^2 + {{ b }}m + {{ c }} = 0$ has the repeated root $-{{ w }}$, so
  $y = {{ slope }}te^{-{{ w }}t}$, which has one turning point and then decays.{% else %}The auxiliary
  equation $m^2 {% if kind == 'growing' %}-{% else %}+{% endif %} {{ b }}m + {{ c }} = 0$ has the roots ${{ real }} \pm {{ w }}i$. The imaginary part makes $y$ oscillate, and the sign of
  the real part makes the oscillation
  {% if kind == 'growing' %}grow{% else %}decay{% endif %}.{% endif %} The curve leaves the origin
  {% if sign == 1 %}upwards{% else %}downwards{% endif %}, as $y'(0) = {{ slope }}$.
