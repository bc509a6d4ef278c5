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
    marks: 2
  mdot:
    prompt: The mass flow rate of dry air supplied
    unit: kg/s
    decimals: 2
    marks: 2
  supply_humidity:
    prompt: The humidity ratio of the supply air
    unit: g/kg
    decimals: 2
    tolerance: 0.05
    marks: 2
    follows: w_r - Q_l / (mdot * L)
    slips:
      - value: w_r + Q_l / (mdot * L)
        why: This adds the moisture gain; the supply air must be drier than the room in order to absorb it.
      - value: w_r
        why: That is the humidity ratio of the room; supply air as humid as this would remove no latent load.
      - value: w_r - Q_s / (mdot * L)
        why: This finds the moisture gain from the sensible load; it is the latent load that adds moisture.
      - value: w_r - (Q_s + Q_l) / (mdot * L)
        why: This finds the moisture gain from the total load; only the latent load adds moisture.
parts:
  - prompt: Calculate the room sensible heat factor and the mass flow rate of supply air.
    asks: [factor, mdot]
  - prompt: Determine the humidity ratio of the supply air.
    asks: [supply_humidity]
  - prompt: Explain the significance of the room sensible heat factor line on the psychrometric chart, and of the point at which it meets the saturation curve.
    points:
      - of:
          - {text: 'The line passes through the room state, with a slope fixed by the ratio of the loads.', terms: [slope]}
          - {text: 'The supply state must lie on it; the nearer to the room state, the more air is needed.', terms: [supply, lie | lies]}
          - {text: It meets the saturation curve at the room apparatus dew point., terms: [apparatus dew point | ADP]}
    answer: >
      The supply air gains sensible and latent heat in the ratio of the two loads, so its state moves to the room state
      along a straight line whose slope is fixed by the room sensible heat factor. The supply state must lie on this
      line, or the room cannot be held at both its temperature and its humidity. The nearer the supply state is to the
      room state, the more air is needed. The line meets the saturation curve at the room apparatus dew point, the
      coldest possible supply state, which needs the minimum flow of air.
solution: |
  The room sensible heat factor is the ratio of the sensible load $Q_s$ to the total of the sensible and latent loads:

  $$\mathrm{RSHF} = \frac{Q_s}{Q_s + Q_l} = \frac{ {{ Q_s|num }} }{ {{ Q_s|num }} + {{ Q_l|num }} } = {{ factor }}$$
  ---
  The supply air absorbs the sensible load $Q_s$ as it warms from $t_s$ to the room temperature $t_r$:

  $$\dot m = \frac{Q_s}{c_p\,(t_r - t_s)} = \frac{ {{ Q_s|num }} }{ {{ cp|num }} \times ({{ t_r|num }} - {{ t_s|num }})} = {{ mdot }}$$
  ---
  The same air absorbs the latent load $Q_l$ as its humidity ratio rises from $\omega_s$ to that of the room, so $Q_l = \dot m L(\omega_r - \omega_s)$, where $L$ is the latent heat:

  $$\omega_s = \omega_r - \frac{Q_l}{\dot m\,L} = {{ w_r }} - \frac{ {{ Q_l|num }} }{ {{ mdot|num }} \times {{ L|num }} } = {{ supply_humidity|si }} = {{ supply_humidity }}$$
examples:
  - source: The slope of the room's condition line, and its total heat balance.
    givens: {Q_s: 35 kW, Q_l: 10 kW, t_r: 25 °C, t_s: 16 °C, w_r: 0.009}
    answers: {factor: 0.77778, mdot: 3.8126 kg/s, supply_humidity: 7.9509 g/kg}
