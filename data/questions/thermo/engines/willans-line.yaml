title: Mechanical efficiency from a fuel consumption line
exams: [gate, ese, rpsc]
difficulty: hard
level: multi-step
givens:
  P1: {from: 8, to: 14, step: 2, unit: kW}
  P2: {from: 28, to: 40, step: 4, unit: kW}
  friction: {from: 5, to: 9, step: 1, unit: kW}
  F1: {formula: (P1 + friction) * (0.2 kg/(kW·h)), step: 0.1, unit: kg/h}
  F2: {formula: (P2 + friction) * (0.2 kg/(kW·h)), step: 0.1, unit: kg/h}
  P: {from: 16, to: 24, step: 2, unit: kW}
let:
  P_f: {formula: F1 * (P2 - P1) / (F2 - F1) - P1, unit: kW}
  efficiency: {formula: P / (P + P_f), unit: '%'}
text: The figure shows the fuel consumption of a diesel engine at constant speed. Its friction power and indicated thermal
  efficiency do not change with load. The engine delivers a brake power of {{ P }}.
figure:
  use: thermo.machines.willans_line
  with: {low: P1, high: P2, fuel_low: F1, fuel_high: F2}
ask:
  efficiency:
    prompt: The mechanical efficiency at this load
    unit: '%'
    decimals: 1
    within: [0, 100]
    slips:
      - value: 1 - P_f / P
        why: This divides the friction power by the brake power; it must be divided by the indicated power.
      - value: P2 / (P2 + P_f)
        why: 'That is the efficiency at the higher of the two marked loads, not at the load asked for.'
      - value: P / (P + (P_f + P1))
        why: This measures the friction power from the first marked point; it is the intercept measured from zero brake power.
      - value: P1 / (P1 + P_f)
        why: 'That is the efficiency at the lower of the two marked loads, not at the load asked for.'
solution: |
  The fuel consumption $F$ is proportional to the indicated power, which is the brake power plus the friction power $P_f$ (Willans line). The two marked points therefore give

  $$\frac{F_1}{P_1 + P_f} = \frac{F_2 - F_1}{P_2 - P_1}$$

  Solving for the friction power,

  $$P_f = \frac{F_1\,(P_2 - P_1)}{F_2 - F_1} - P_1 = \frac{ {{ F1|num }} \times ({{ P2|num }} - {{ P1|num }})}{ {{ F2|num }} - {{ F1|num }} } - {{ P1|num }} = {{ P_f }}$$
  ---
  The mechanical efficiency is the ratio of the brake power $P$ to the indicated power:

  $$\eta_m = \frac{P}{P + P_f} = \frac{ {{ P|num }} }{ {{ P|num }} + {{ P_f|num }} } = {{ efficiency }}$$
unprinted: [friction]
examples:
  - source: The root of a straight line fitted with numpy.
    givens: {P1: 12 kW, P2: 40 kW, friction: 9 kW, F1: 4.2 kg/h, F2: 9.8 kg/h, P: 24 kW}
    answers: {efficiency: 72.727 %}
