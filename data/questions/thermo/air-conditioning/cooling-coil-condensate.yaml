title: Load on a dehumidifying coil
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  mdot: {from: 1, to: 5, step: 0.25, unit: kg/s}
  h1: {from: 68, to: 78, step: 2, unit: kJ/kg}
  h2: {of: [36, 37, 38], unit: kJ/kg}
  w1: {of: [0.015, 0.016, 0.017]}
  w2: {of: [0.008, 0.0085]}
  h_w: 50 kJ/kg
let:
  condensate: {formula: mdot * (w1 - w2), unit: kg/s}
  load: {formula: mdot * (h1 - h2) - condensate * h_w, unit: kW}
text: >
  Moist air is cooled and dehumidified in a coil from state 1 to state 2 as shown in the figure, where the values
  are per kilogram of dry air. The mass flow rate of dry air is {{ mdot }}. [[load: The condensate leaves with an
  enthalpy of {{ h_w }}.]]
figure: thermo.cycle_charts.coil_states
ask:
  condensate:
    prompt: The rate of condensation
    unit: kg/s
    decimals: 5
  load:
    prompt: The cooling load on the coil
    unit: kW
    decimals: 1
    tolerance: 0.5 %
    follows: mdot * (h1 - h2) - condensate * h_w
    slips:
      - value: condensate * (2500 kJ/kg)
        why: 'That is only the latent load, $\dot m_w h_{fg}$; the coil also lowers the temperature of the air.'
      - value: mdot * (h1 - h2) - condensate * (2500 kJ/kg)
        why: That is only the sensible load; the coil also removes the latent heat of the vapour that condenses.
      - value: mdot * (h1 - h2) + condensate * (2500 kJ/kg)
        why: This adds the latent load a second time. The enthalpies already include the latent heat.
      - value: mdot * h1 - condensate * h_w
        why: The enthalpy of the leaving air must be subtracted.
forms: [mcq, nat, linked]
solution: |
  The vapour lost by the air, whose humidity ratio falls from $\omega_1$ to $\omega_2$, leaves as condensate.

  $$\dot m_w = \dot m\,(\omega_1 - \omega_2) = {{ mdot|num }} \times ({{ w1 }} - {{ w2 }}) = {{ condensate }}$$
  ---
  The coil removes the air's loss of enthalpy, less what the condensate carries away.

  $$\dot Q = \dot m\,(h_1 - h_2) - \dot m_w\,h_w = {{ mdot|num }} \times ({{ h1|num }} - {{ h2|num }}) - {{ condensate|num }} \times {{ h_w|num }} = {{ load }}$$
examples:
  - source: The water and energy balances solved as a linear system.
    givens: {mdot: 2 kg/s, h1: 78 kJ/kg, h2: 36 kJ/kg, w1: 0.015, w2: 0.008}
    answers: {condensate: 0.014 kg/s, load: 83.3 kW}
