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
  converts {{ efficiency }} of the fall in velocity head into pressure head. Take $g = 9.81\ \mathrm{m/s^2}$.
figure: fluids.pipelines.draft_tube
ask:
  suction:
    prompt: The vacuum at the inlet of the tube, as a head of water,
    unit: m
    decimals: 2
    options_between: [0 m, 10.3 m]
    slips:
      - value: height
        why: This is the height above the tailrace alone; the recovery of velocity head lowers the inlet pressure further.
      - value: efficiency * kinetic
        why: This is the recovered head alone; the height above the tailrace must be added.
      - value: height + kinetic
        why: Only part of the fall in velocity head is recovered.
      - value: height + kinetic / efficiency
        why: This divides by the efficiency of the tube; the fall in velocity head must be multiplied by it.
      - value: height + efficiency * (inlet - outlet)^2 / (2 * g)
        why: This uses $(V_1 - V_2)^2$; the fall in velocity head needs $V_1^2 - V_2^2$.
      - value: height + 2 * efficiency * kinetic
        why: The velocity head is $V^2/2g$, not $V^2/g$.
solution: |
  The fall in velocity head along the tube is

  $$\frac{V_1^2 - V_2^2}{2g} = \frac{ {{ inlet|si }}^2 - {{ outlet|si }}^2}{2 \times 9.81} = {{ kinetic }}$$
  ---
  Apply Bernoulli's equation from the inlet, at a height $H_s$, to the tailrace, where the pressure is atmospheric. The pressure head rises by
  $H_s$ and by the recovered fraction $\eta_d$ of that fall, so

  $$\frac{p_a - p_1}{\rho g} = H_s + \eta_d\,\frac{V_1^2 - V_2^2}{2g} = {{ height|si }} + {{ efficiency|si }} \times {{ kinetic|si }} = {{ suction }}$$
examples:
  - source: The energy equation from the inlet to an outlet 1 m under water, with the loss written out, by brentq.
    givens: {inlet: 6.5 m/s, outlet: 3 m/s, height: 3.5 m, efficiency: 70 %}
    answers: {suction: 4.68629 m}
