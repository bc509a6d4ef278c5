title: Speed at which a sliding body begins to roll
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  speed: {from: 2, to: 8, step: 1, unit: m/s}
  tenths: {of: [4, 5, 10], exact: true}
let:
  share: tenths / 10
  final: speed / (1 + share)
symbols: {v_0: speed}
text: >
  A {% if tenths == 4 %}uniform solid sphere{% elif tenths == 5 %}uniform solid cylinder{% else %}thin ring{% endif %}
  is projected along a rough horizontal floor at a speed $v_0$, with no spin.
ask:
  final:
    prompt: The speed of its centre once it rolls without slipping
    expression: 10 * v_0 / (10 + tenths)
    slips:
      - {value: v_0 * sqrt(10 / (10 + tenths)), why: 'This conserves kinetic energy, but friction dissipates energy while the body slips.'}
      - {value: tenths * v_0 / (10 + tenths), why: That is the final speed of a body set down with a rim speed $v_0$ and no forward speed.}
      - {value: v_0, why: Friction slows the centre while it builds up the spin.}
      - {value: 10 * v_0 / (10 + 4 * tenths), why: The moment of inertia was calculated with the diameter in place of the radius.}
solution: |
  Friction acts along the floor, so it has no moment about a point on the floor, and the angular momentum about that point is conserved. When the body, of mass $m$ and radius $R$, rolls at a speed $v$, its angular velocity is $v/R$:

  $$mv_0R = mvR + I\,\frac{v}{R}$$

  For this body $I = {% if tenths < 10 %}{{ share }}\,{% endif %}mR^2$, so

  $$v = \frac{v_0}{1 + I/(mR^2)} = \frac{v_0}{1 + {{ share }} } = {{ final }}$$
examples:
  - source: The slipping motion integrated numerically until the slip vanishes.
    givens: {speed: 7 m/s, tenths: 5}
    answers: {final: 4.6667 m/s}
