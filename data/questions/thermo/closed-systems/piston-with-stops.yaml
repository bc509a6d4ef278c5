title: Air heated under a piston between stops
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  p1: {of: [100, 120, 150], unit: kPa}
  p2: {of: [200, 225, 250], unit: kPa}
  p3: {of: [300, 320, 350], unit: kPa}
  V1: {from: 0.2, to: 0.5, step: 0.05, unit: m^3}
  V2: {formula: 1.4 * V1, step: 0.05, unit: m^3}
  gamma: 1.4
let:
  work: {formula: p2 * (V2 - V1), unit: kJ}
  rise: {formula: (p3 * V2 - p1 * V1) / (gamma - 1), unit: kJ}
  heat: {formula: rise + work, unit: kJ}
text: A cylinder holds {{ V1 }} of air ($\gamma = {{ gamma }}$) at {{ p1 }}, with its frictionless piston on the lower stops
  as shown. The piston lifts at {{ p2 }}, and the volume at the upper stops is {{ V2 }}. The air is heated slowly until its
  pressure is {{ p3 }}.
figure: thermo.processes.piston_between_stops
ask:
  heat:
    prompt: The heat supplied
    unit: kJ
    decimals: 0
    slips:
      - value: rise
        why: The work of lifting the piston was left out.
      - value: rise - work
        why: 'This subtracts the work; by $Q = \Delta U + W$, the work done by the air must be added.'
      - value: gamma * rise
        why: This is the change of enthalpy. The change of enthalpy equals the heat only at constant pressure throughout.
      - value: gamma * rise + work
        why: This uses $Q = \Delta H + W$; the first law for a closed system is $Q = \Delta U + W$.
      - value: (p3 * V2 - p2 * V1) / (gamma - 1) + work
        why: The heating before the piston lifts was left out.
solution: |
  The air is heated at constant volume until the piston lifts, then at the constant pressure $p_2$ until it reaches the upper stops, and then at constant volume again. Work is done only while the piston moves:

  $$W = p_2\,(V_2 - V_1) = {{ p2|num }} \times ({{ V2|num }} - {{ V1|num }}) = {{ work }}$$
  ---
  For an ideal gas $U = mc_vT = pV/(\gamma - 1)$, so its change depends only on the initial and final states:

  $$\Delta U = \frac{p_3\,V_2 - p_1\,V_1}{\gamma - 1} = \frac{ {{ p3|num }} \times {{ V2|num }} - {{ p1|num }} \times {{ V1|num }} }{ {{ gamma }} - 1} = {{ rise }}$$
  ---
  The first law gives the heat.

  $$Q = \Delta U + W = {{ rise|num }} + {{ work|num }} = {{ heat }}$$
examples:
  - source: The heats of the isochore, the isobar and the second isochore, added.
    givens: {p1: 120 kPa, p2: 225 kPa, p3: 350 kPa, V1: 0.35 m^3, V2: 0.5 m^3}
    answers: {heat: 366.25 kJ}
