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
        why: The power is greatest when friction takes a third of the head, not half.
      - value: diameter / sqrt(2 * resistance)
        why: That is the ratio of the areas applied to the diameters.
      - with: {friction: friction / 4}
        why: Friction takes a third of the head, not two-thirds.
      - with: {friction: 1.5 * friction}
        why: Friction takes a third of the total head, which is half of the jet's head.
      - value: diameter / sqrt(3)
        why: The fraction of one-third applies to the head lost, not to the area.
solution: |
  The power $\rho gQ(H - h_f)$ is greatest when $h_f = H/3$, so the jet's velocity head is twice the loss. Here
  $fL/D = {{ friction }} \times {{ length|si }}/{{ diameter|si }} = {{ resistance }}$.
  ---
  Then $v^2 = 2(fL/D)V^2$, and continuity gives $v/V = (D/d)^2$:

  $$d = \frac{ {{ diameter|num }} }{(2 \times {{ resistance }})^{1/4}} = {{ nozzle }}$$
examples:
  - source: The jet's power maximised over the nozzle diameter by scipy.
    givens: {diameter: 250 mm, length: 1200 m, friction: 0.028}
    answers: {nozzle: 61.7423 mm}
