title: Continuity at the joint of two curve segments
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {of: [2, 3, 4], exact: true}
  b: {of: [2, 3, 5], exact: true}
  kind: {of: [corner, tangent, smooth, curvature]}
  along: {formula: 2 * a if kind == 'tangent' else a}
  up: {formula: 4 * b if kind == 'tangent' else 3 * b if kind == 'corner' else 2 * b}
  bend: {formula: b if kind == 'curvature' else b + 1}
text: >
  Two plane curve segments are $P(u) = ({{ a }}u,\ {{ b }}u^2)$ and $Q(v) = ({{ a }} + {{ along }}v,\ {{ b }} + {{ up }}v + {{ bend }}v^2)$, with $u$ and
  $v$ running from 0 to 1.
pools:
  - prompt: Which best describes their continuity where the end of $P$ meets the start of $Q$?
    right:
      - {text: '$C^0$, but not $G^1$', when: kind == 'corner'}
      - {text: '$G^1$, but not $C^1$', when: kind == 'tangent'}
      - {text: '$C^1$, but not $C^2$', when: kind == 'smooth'}
      - {text: $C^2$, when: kind == 'curvature'}
    wrong:
      - {text: '$C^0$, but not $G^1$', why: The two tangents have the same direction., when: kind != 'corner'}
      - {text: '$G^1$, but not $C^1$', why: That needs tangents that are parallel but unequal., when: kind != 'tangent'}
      - {text: '$C^1$, but not $C^2$', why: That needs equal first derivatives and unequal second ones., when: kind != 'smooth'}
      - {text: $C^2$, why: That needs both the first and the second derivatives to be equal., when: kind != 'curvature'}
let:
  end_slope: 2 * b
  second: 2 * bend
solution: |
  A joint is $C^0$ if the ends meet, $G^1$ if the tangents are also parallel, $C^1$ if the first derivatives are equal, and $C^2$ if the second derivatives are equal too.

  Here $P(1) = Q(0) = ({{ a }}, {{ b }})$. Differentiating, and putting $u = 1$ and $v = 0$, $P' = ({{ a }}, {{ end_slope }})$ and $Q' = ({{ along }}, {{ up }})$, while $P'' = (0, {{ end_slope }})$ and $Q'' = (0, {{ second }})$. {% if kind == 'corner' %}The tangents differ in direction, so only the position is continuous.{% elif kind == 'tangent' %}The tangents are parallel but unequal, so the joint is $G^1$ and not $C^1$.{% elif kind == 'smooth' %}The first derivatives agree but the second do not, so the joint is $C^1$ only.{% else %}Both derivatives agree, so the joint is $C^2$.{% endif %}
