title: Nozzle for the greatest jet power
exams: [ese, rpsc]
difficulty: medium
level: multi-step
givens:
  diameter: {from: 150, to: 400, step: 50, unit: mm}
  length: {from: 400, to: 1500, step: 100, unit: m}
  friction: {from: 0.016, to: 0.032, step: 0.004}
let:
  resistance: friction * length / diameter
  nozzle: {formula: diameter / (2 * resistance)^0.25, unit: mm}
text: |
  A reservoir feeds a nozzle through a pipe {{ length }} long and {{ diameter }} in diameter, with a Darcy friction
  factor of {{ friction }}. Neglect all other losses.
ask:
  nozzle:
    prompt: The nozzle diameter that gives the jet its maximum power
    unit: mm
    decimals: 1
    slips:
      - with: {friction: 4 * friction}
        why: The factor given is Darcy's, and is not multiplied by 4.
      - with: {friction: friction / 2}
        why: This takes the friction loss as half the total head; for maximum power it is one-third.
      - value: diameter / sqrt(2 * resistance)
        why: That is the ratio of the areas applied to the diameters.
      - with: {friction: friction / 4}
        why: This takes the friction loss as two-thirds of the total head; for maximum power it is one-third.
      - with: {friction: 1.5 * friction}
        why: This takes the friction loss as one-third of the jet's head; it is one-third of the total head.
      - value: diameter / sqrt(3)
        why: The fraction of one-third applies to the head lost, not to the area.
solution: |
  Under a total head $H$, the power of the jet is $\rho gQ(H - h_f)$, with the friction loss $h_f \propto Q^2$. Setting its derivative with respect to $Q$
  to zero gives $H - 3h_f = 0$. The velocity head of the jet is then $H - h_f = 2h_f$. For the pipe,
  $fL/D = {{ friction }} \times {{ length|si }}/{{ diameter|si }} = {{ resistance }}$.
  ---
  With a jet velocity $v$ and a pipe velocity $V$, this means $v^2 = 2(fL/D)V^2$. By continuity $v/V = (D/d)^2$, so

  $$d = \frac{D}{(2fL/D)^{1/4}} = \frac{ {{ diameter|num }} }{(2 \times {{ resistance }})^{1/4}} = {{ nozzle }}$$
examples:
  - source: The jet's power maximised over the nozzle diameter by scipy.
    givens: {diameter: 250 mm, length: 1200 m, friction: 0.028}
    answers: {nozzle: 61.7423 mm}
