title: Mean temperature difference with equal capacity rates
exams: [gate, ese, ssc]
difficulty: easy
level: insight
family: [lmtd, exchanger-facts]
givens:
  cold_flow: {of: [0.5, 0.8, 1, 1.2, 1.5], unit: kg/s}
  cold_cp: 4.18 kJ/(kg·K)
  hot_flow: {formula: 2 * cold_flow, step: 0.1, unit: kg/s}
  hot_cp: 2.09 kJ/(kg·K)
  hot_in: {from: 90, to: 120, step: 5, unit: °C}
  hot_out: {from: 50, to: 80, step: 2, unit: °C}
  cold_in: {of: [15, 20, 25, 30], unit: °C}
solver: heat.exchangers.counterflow_mean
let:
  fall: {formula: hot_in - hot_out, unit: delta_degC}
require: [fall > 18 K, cold_out < 85 °C, abs(fall - lmtd) > 4 K]
text: >
  In a counterflow heat exchanger, {{ hot_flow }} of oil of specific heat {{ hot_cp }} enters at
  {{ hot_in }} and leaves at {{ hot_out }}. It heats {{ cold_flow }} of water of specific heat
  {{ cold_cp }}, supplied at {{ cold_in }}. The shell is well insulated.
ask:
  lmtd:
    prompt: The log mean temperature difference
    unit: delta_degC
    decimals: 1
    options_between: [0, hot_in - cold_in]
    slips:
      - value: fall
        why: That is the change in each stream's own temperature, not the difference between the streams.
      - value: hot_in - cold_in
        why: The two inlets are at opposite ends; the streams are nowhere that far apart.
      - value: (hot_in + hot_out) / 2 - cold_in
        why: This is the arithmetic mean temperature of the oil less the inlet temperature of the water, which ignores the heating of the water.
      - value: fall / 2 / ln((lmtd + fall / 2) / lmtd)
        why: 'This takes the rise of the water as half the drop of the oil; the capacity rates are equal, so the two changes are equal.'
solution: |
  The capacity rates $\dot mc_p$ are equal, since
  ${{ hot_flow|num }} \times {{ hot_cp|num }} = {{ cold_flow|num }} \times {{ cold_cp|num }}$. The oil is cooled by
  {{ fall }}, so the water is heated by the same amount and leaves at {{ cold_out }}. The end differences are

  $$\Delta T_1 = {{ hot_in|num }} - {{ cold_out|num }} = {{ hot_end }}, \qquad \Delta T_2 = {{ hot_out|num }} - {{ cold_in|num }} = {{ cold_end }}$$

  The temperature profiles are parallel straight lines. The formula $(\Delta T_1 - \Delta T_2)/\ln(\Delta T_1/\Delta T_2)$ gives $0/0$, and its limit
  is the common difference, {{ lmtd }}.
solution_figure: heat.exchangers.counterflow_profiles
examples:
  - source: The heat rate divided by UA, both from effectiveness_NTU_method of the ht library.
    givens: {hot_flow: 2 kg/s, hot_cp: 2.09 kJ/(kg·K), cold_flow: 1 kg/s, cold_cp: 4.18 kJ/(kg·K), hot_in: 100 °C, hot_out: 70 °C, cold_in: 25 °C}
    answers: {lmtd: 45 delta_degC}
