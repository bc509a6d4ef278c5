title: Heat along a second path between two states
exams: [gate, ese, rpsc]
difficulty: hard
level: multi-step
givens:
  p1: {from: 100, to: 200, step: 25, unit: kPa}
  p2: {from: 300, to: 600, step: 50, unit: kPa}
  V1: {of: [0.2, 0.25, 0.3], unit: m^3}
  V2: {from: 0.5, to: 0.9, step: 0.1, unit: m^3}
  Q_ACB: {formula: p2 * (V2 - V1) + 1.5 * (p2 * V2 - p1 * V1), step: 10, unit: kJ}
let:
  rise: {formula: Q_ACB - p2 * (V2 - V1), unit: kJ}
  heat: {formula: rise + p1 * (V2 - V1), unit: kJ}
text: A closed system receives {{ Q_ACB }} of heat when it is taken quasi-statically from A to B along the path A–C–B in the
  figure.
figure:
  use: thermo.processes.two_paths
  with: {v1: V1, v2: V2}
ask:
  heat:
    prompt: The heat received along the path A–D–B
    unit: kJ
    decimals: 0
    slips:
      - value: Q_ACB
        why: 'That is the heat along A–C–B; heat is a path function, and differs because the work differs.'
      - value: rise
        why: That is the rise in internal energy; the work along A–D must be added.
      - value: rise - p1 * (V2 - V1)
        why: This subtracts the work along A–D; by $Q = \Delta U + W$ it must be added.
      - value: 2 * Q_ACB - heat
        why: 'This adds the difference between the two works; the lower path does less work, so it needs less heat.'
      - value: Q_ACB + p1 * (V2 - V1)
        why: This takes the heat along A–C–B as $\Delta U$; the work along C–B must first be subtracted.
solution: |
  Internal energy is a property, so its rise is the same on both paths. On A–C–B, work is done only along C–B, at constant pressure, since the volume is constant along A–C. By the first law, $\Delta U = Q - W$:

  $$\Delta U = Q_{ACB} - p_2\,(V_2 - V_1) = {{ Q_ACB|num }} - {{ p2|num }} \times ({{ V2|num }} - {{ V1|num }}) = {{ rise }}$$
  ---
  On A–D–B, work is done only along A–D, at the lower pressure, and $Q = \Delta U + W$:

  $$Q_{ADB} = \Delta U + p_1\,(V_2 - V_1) = {{ rise|num }} + {{ p1|num }} \times ({{ V2|num }} - {{ V1|num }}) = {{ heat }}$$
examples:
  - source: The cyclic first law on A–C–B–D–A, with the loop's area by the shoelace formula.
    givens: {p1: 125 kPa, p2: 350 kPa, V1: 0.2 m^3, V2: 0.6 m^3, Q_ACB: 420 kJ}
    answers: {heat: 330 kJ}
