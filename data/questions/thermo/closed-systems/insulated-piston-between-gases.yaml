title: Heating one side of a free insulating piston
exams: [gate, ese]
difficulty: hard
level: insight
givens:
  p1: {from: 100, to: 200, step: 20, unit: kPa}
  p2: {from: 300, to: 500, step: 25, unit: kPa}
  V1: {from: 0.05, to: 0.2, step: 0.01, unit: m^3}
  gamma: 1.4
let:
  heat: {formula: 2 * V1 * (p2 - p1) / (gamma - 1), unit: kJ}
  V_B: {formula: V1 * (p1 / p2)^(1 / gamma), unit: m^3}
text: 'A frictionless, non-conducting piston divides the rigid, insulated cylinder shown. Each side initially holds {{ V1 }} of air ($\gamma = {{ gamma }}$) at {{ p1 }}. An electric heater slowly heats side A until the pressure in side B is {{ p2 }}.'
figure: thermo.processes.box_heated_on_one_side
ask:
  heat:
    prompt: The energy supplied by the heater
    unit: kJ
    decimals: 1
    slips:
      - value: heat / 2
        why: This uses the volume of one side only; the internal energy of both sides rises.
      - value: (p2 * (2 * V1 - V_B) - p1 * V1) / (gamma - 1)
        why: That is the rise in the internal energy of side A alone; side A also does work on side B.
      - value: gamma * heat
        why: 'This is the rise in enthalpy; the total volume is fixed, so the energy supplied equals the rise in internal energy.'
      - value: 2 * V1 * p2 / (gamma - 1)
        why: That is the final internal energy, not its rise.
      - value: (p2 * V_B - p1 * V1) / (gamma - 1)
        why: That is only the work done on side B; the internal energy of side A also rises.
solution: |
  Take both sides as one system. Its boundary is rigid and insulated, so the energy $Q$ from the heater equals the rise in internal energy. For an ideal gas $U = mc_vT = pV/(\gamma - 1)$, and the free piston keeps both sides at the same pressure, so

  $$U = \frac{p\,(V_A + V_B)}{\gamma - 1} = \frac{2\,V_1\,p}{\gamma - 1}$$

  wherever the piston is, $V_1$ being the initial volume of each side. Hence

  $$Q = \frac{2\,V_1\,(p_2 - p_1)}{\gamma - 1} = \frac{2 \times {{ V1|num }} \times ({{ p2|num }} - {{ p1|num }})}{ {{ gamma }} - 1} = {{ heat }}$$
examples:
  - source: The first law on side A alone, with the work on side B by quadrature.
    givens: {p1: 200 kPa, p2: 400 kPa, V1: 0.07 m^3}
    answers: {heat: 70 kJ}
