title: Suction at the inlet of a draft tube
exams: [ese, rpsc]
difficulty: medium
level: multi-step
givens:
  inlet: {from: 6, to: 9, step: 0.5, unit: m/s}
  outlet: {from: 1.5, to: 3, step: 0.5, unit: m/s}
  height: {from: 2, to: 4, step: 0.25, unit: m}
  efficiency: {from: 70, to: 85, step: 5, unit: '%'}
let:
  kinetic: {formula: (inlet^2 - outlet^2) / (2 * g), unit: m}
  suction: {formula: height + efficiency * kinetic, unit: m}
text: |
  Water leaves a Francis runner without whirl at {{ inlet }}, and leaves the draft tube shown at {{ outlet }}. The tube
  turns {{ efficiency }} of the fall in velocity head into pressure head. Take $g = 9.81\ \mathrm{m/s^2}$.
figure: fluids.pipelines.draft_tube
ask:
  suction:
    prompt: The vacuum at the inlet of the tube, as a head of water,
    unit: m
    decimals: 2
    options_between: [0 m, 10.3 m]
    slips:
      - value: height
        why: The recovery of velocity head lowers the inlet pressure further.
      - value: efficiency * kinetic
        why: The height above the tailrace also lowers the pressure.
      - value: height + kinetic
        why: Only part of the fall in velocity head is recovered.
      - value: height + kinetic / efficiency
        why: Losses reduce the recovery; they do not increase it.
      - value: height + efficiency * (inlet - outlet)^2 / (2 * g)
        why: The fall in velocity head is the difference of the squares.
      - value: height + 2 * efficiency * kinetic
        why: The velocity head is $V^2/2g$, not $V^2/g$.
solution: |
  The velocity head falls by $({{ inlet|si }}^2 - {{ outlet|si }}^2)/(2 \times 9.81) = {{ kinetic }}$.
  ---
  The pressure rises to atmospheric at the tailrace level, through the height and the recovered head, so the vacuum at
  the inlet is

  $${{ height|si }} + {{ efficiency|si }} \times {{ kinetic|si }} = {{ suction }}$$
examples:
  - source: The energy equation from the inlet to an outlet 1 m under water, with the loss written out, by brentq.
    givens: {inlet: 6.5 m/s, outlet: 3 m/s, height: 3.5 m, efficiency: 70 %}
    answers: {suction: 4.68629 m}
