title: Supply air for a room's loads
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  Q_s: {from: 20, to: 60, step: 5, unit: kW}
  Q_l: {from: 6, to: 14, step: 2, unit: kW}
  t_r: {from: 24, to: 26, step: 1, unit: °C}
  t_s: {from: 14, to: 16, step: 1, unit: °C}
  w_r: {of: [0.009, 0.0095, 0.01]}
  cp: 1.02 kJ/(kg·K)
  L: 2500 kJ/kg
let:
  factor: Q_s / (Q_s + Q_l)
  mdot: {formula: Q_s / (cp * (t_r - t_s)), unit: kg/s}
  supply_humidity: {formula: w_r - Q_l / (mdot * L), unit: g/kg}
require: [Q_l < 0.4 * Q_s, Q_l > 0.17 * Q_s]
text: A room has a sensible load of {{ Q_s }} and a latent load of {{ Q_l }}. It is kept at {{ t_r }} and a humidity ratio
  of {{ w_r }} by air supplied at {{ t_s }}. The humid specific heat is {{ cp }} and the latent heat of water is {{ L }}.
ask:
  factor:
    prompt: The room sensible heat factor
    decimals: 3
    marks: 3
  mdot:
    prompt: The supply flow of dry air
    unit: kg/s
    decimals: 2
    marks: 3
  supply_humidity:
    prompt: The humidity ratio of the supply air
    unit: g/kg
    decimals: 2
    marks: 3
    follows: w_r - Q_l / (mdot * L)
    slips:
      - value: w_r + Q_l / (mdot * L)
        why: The supply must be drier than the room.
      - value: w_r
        why: Air as humid as the room would remove no latent load.
      - value: w_r - Q_s / (mdot * L)
        why: The moisture depends on the latent load, not the sensible one.
      - value: w_r - (Q_s + Q_l) / (mdot * L)
        why: Only the latent load adds moisture.
parts:
  - prompt: Calculate the room sensible heat factor and the flow of supply air.
    asks: [factor, mdot]
  - prompt: Determine the humidity ratio of the supply air.
    asks: [supply_humidity]
solution: |
  The room sensible heat factor is the sensible share of the load.

  $$\mathrm{RSHF} = \frac{Q_s}{Q_s + Q_l} = \frac{ {{ Q_s|num }} }{ {{ Q_s|num }} + {{ Q_l|num }} } = {{ factor }}$$
  ---
  The supply air takes up the sensible load as it warms.

  $$\dot m = \frac{Q_s}{c_p\,(t_r - t_s)} = \frac{ {{ Q_s|num }} }{ {{ cp|num }} \times ({{ t_r|num }} - {{ t_s|num }})} = {{ mdot }}$$
  ---
  The same air must take up the latent load. In SI units,

  $$\omega_s = \omega_r - \frac{Q_l}{\dot m\,L} = {{ w_r }} - \frac{ {{ Q_l|si }} }{ {{ mdot|si }} \times {{ L|si }} } = {{ supply_humidity|si }} = {{ supply_humidity }}$$
examples:
  - source: The slope of the room's condition line, and its total heat balance.
    givens: {Q_s: 35 kW, Q_l: 10 kW, t_r: 25 °C, t_s: 16 °C, w_r: 0.009}
    answers: {factor: 0.77778, mdot: 3.8126 kg/s, supply_humidity: 7.9509 g/kg}
