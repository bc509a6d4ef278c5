title: Coefficient of contraction of an orifice
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
givens:
  head: {from: 1.5, to: 4, step: 0.5, unit: m}
  diameter: {of: [20, 25, 30, 40], unit: mm}
  fall: {from: 0.3, to: 0.6, step: 0.1, unit: m}
  time: {of: [30, 40, 60], unit: s}
  true_cd: {of: [0.6, 0.61, 0.62]}
  reach: {formula: 1.94 * sqrt(fall * head), step: 0.01, unit: m}
  volume: {formula: true_cd * pi * diameter^2 / 4 * sqrt(2 * g * head) * time, step: 1, unit: L}
let:
  velocity: reach / (2 * sqrt(fall * head))
  discharge: volume / time / (pi * diameter^2 / 4 * sqrt(2 * g * head))
  contraction: discharge / velocity
text: |
  Water leaves an orifice of diameter {{ diameter }} horizontally under a constant head of {{ head }}. The jet falls {{ fall }} in a
  horizontal distance of {{ reach }} from the vena contracta, and {{ volume }} is collected in {{ time }}. Take
  $g = 9.81\ \mathrm{m/s^2}$.
ask:
  contraction:
    prompt: The coefficient of contraction
    decimals: 3
    within: [0, 1]
    tolerance: 1 %
    slips:
      - value: discharge * velocity
        why: This is $C_dC_v$. Since $C_d = C_cC_v$, $C_d$ must be divided by $C_v$.
      - value: velocity
        why: That is the coefficient of velocity.
      - value: sqrt(contraction)
        why: That is the ratio of the diameters; the coefficient is the ratio of the areas.
      - value: contraction / 2
        why: The coefficient of velocity is $x/\sqrt{4yH}$, not $x/\sqrt{yH}$.
      - value: contraction / sqrt(2)
        why: The jet falls by $gt^2/2$, so $C_v = x/\sqrt{4yH}$, not $x/\sqrt{2yH}$.
      - value: contraction * sqrt(2)
        why: The ideal discharge takes the speed $\sqrt{2gH}$, not $\sqrt{gH}$.
solution: |
  A jet of velocity $V$ travels $x = Vt$ while it falls $y = gt^2/2$, so $V = x\sqrt{g/(2y)}$. Dividing by the theoretical
  velocity $\sqrt{2gH}$ gives the coefficient of velocity:

  $$C_v = \frac{x}{\sqrt{4yH}} = \frac{ {{ reach|si }} }{\sqrt{4 \times {{ fall|si }} \times {{ head|si }} }} = {{ velocity }}$$
  ---
  The coefficient of discharge is the measured discharge $Q$ divided by the theoretical discharge:

  $$C_d = \frac{Q}{(\pi d^2/4)\sqrt{2gH}} = \frac{ {{ volume|si }}/{{ time|si }} }{(\pi/4) \times {{ diameter|si }}^2\sqrt{2 \times 9.81 \times {{ head|si }} }} = {{ discharge }}$$
  ---
  Discharge is area times velocity, so $C_d = C_cC_v$ and

  $$C_c = C_d/C_v = {{ discharge }}/{{ velocity }} = {{ contraction }}$$
examples:
  - source: The jet's area from its discharge and its speed as a projectile, over the area of the orifice.
    givens: {head: 3.5 m, diameter: 20 mm, fall: 0.3 m, time: 40 s, true_cd: 0.6, reach: 1.99 m, volume: 62 L}
    answers: {contraction: 0.613154}
