title: Burnout current of a wire in boiling water
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  diameter: {from: 0.5, to: 1.5, step: 0.1, unit: mm}
  length: {from: 100, to: 300, step: 50, unit: mm}
  resistance: {from: 0.04, to: 0.2, step: 0.02, unit: ohm}
  critical: {of: [1.1, 1.2, 1.25], unit: MW/m^2}
let:
  power: {formula: critical * pi * diameter * length, unit: W}
  current: {formula: sqrt(power / resistance), unit: A}
require:
  - resistance * diameter^2 / length < 0.0000016 ohm·m
  - resistance * diameter^2 / length > 0.00000015 ohm·m
text: |
  A horizontal wire, {{ diameter }} in diameter and {{ length }} long, is heated electrically in a pool of saturated
  water. Its resistance is constant at {{ resistance }}, and the critical heat flux is {{ critical }}.
ask:
  current:
    prompt: The maximum current at which nucleate boiling can continue
    unit: A
    decimals: 1
    slips:
      - value: current / sqrt(2)
        why: The surface is $\pi DL$, not $\pi RL$.
      - value: current * sqrt(2)
        why: The surface is $\pi DL$, not $2\pi DL$.
      - value: sqrt(critical * diameter * length / resistance)
        why: Heat leaves the whole surface, not its projection.
      - value: current * 2
        why: The surface is $\pi DL$; the factor $4\pi$ belongs to a sphere.
solution: |
  Nucleate boiling ends when the flux on the surface of the wire reaches the critical value $q_c$. The power is then

  $$P = q_c\,\pi DL = {{ critical|si }} \times \pi \times {{ diameter|si }} \times {{ length|si }} = {{ power }}$$
  ---
  This power is generated electrically, $P = I^2R$, so

  $$I = \sqrt{P/R} = \sqrt{ {{ power|si }}/{{ resistance|si }} } = {{ current }}$$
examples:
  - source: The surface flux of the Joule heating matched to the critical flux by brentq.
    givens: {diameter: 1.4 mm, length: 150 mm, resistance: 0.12 ohm, critical: 1.1 MW/m^2}
    answers: {current: 77.7661 A}
