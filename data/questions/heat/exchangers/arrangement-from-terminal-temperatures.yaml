title: Transfer units from four terminal temperatures
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  hot_in: {from: 130, to: 180, step: 10, unit: °C}
  cold_in: {from: 20, to: 35, step: 5, unit: °C}
  hot_out: {from: 50, to: 70, step: 5, unit: °C}
  cold_out: {from: 75, to: 100, step: 5, unit: °C}
let:
  fall: {formula: hot_in - hot_out, unit: K}
  first: {formula: hot_in - cold_out, unit: K}
  second: {formula: hot_out - cold_in, unit: K}
  mean_gap: {formula: (first - second) / ln(first / second), unit: K}
  units: fall / mean_gap
require:
  - fall > 1.2 * (cold_out - cold_in)
text: |
  The block diagram gives the terminal temperatures of a double-pipe heat exchanger, but not its flow arrangement. The
  specific heats and the overall coefficient are constant, and no heat is lost.
figure: heat.walls.exchanger_terminals
ask:
  units:
    prompt: The number of transfer units (NTU)
    decimals: 2
    slips:
      - value: (cold_out - cold_in) / mean_gap
        why: NTU is based on the smaller capacity rate, which has the larger change of temperature.
      - value: fall / (hot_in - cold_in)
        why: 'This is the effectiveness, which divides by the difference of the inlet temperatures; NTU divides by the log mean difference.'
      - value: fall / second
        why: This divides by the temperature difference at the cold end instead of the log mean difference.
      - value: fall / first
        why: This divides by the temperature difference at the hot end instead of the log mean difference.
      - value: (fall + cold_out - cold_in) / mean_gap
        why: This adds the temperature changes of both streams; only that of the stream with the smaller capacity rate is used.
solution: |
  The cold outlet is hotter than the hot outlet, which is possible only in counterflow. The end differences are then
  $\Delta T_1 = {{ hot_in|num }} - {{ cold_out|num }} = {{ first }}$ and $\Delta T_2 = {{ hot_out|num }} - {{ cold_in|num }} = {{ second }}$, so

  $$\Delta T_m = \frac{\Delta T_1 - \Delta T_2}{\ln(\Delta T_1/\Delta T_2)} = \frac{ {{ first|si }} - {{ second|si }} }{\ln({{ first|si }}/{{ second|si }})} = {{ mean_gap }}$$
  ---
  The hot stream has the larger temperature change, $\Delta T_h = {{ hot_in|num }} - {{ hot_out|num }} = {{ fall }}$, so it
  has the smaller capacity rate $C_{\min}$. Since $Q = UA\,\Delta T_m = C_{\min}\,\Delta T_h$,

  $$\mathrm{NTU} = \frac{UA}{C_{\min} } = \frac{\Delta T_h}{\Delta T_m} = \frac{ {{ fall|si }} }{ {{ mean_gap|si }} } = {{ units }}$$
examples:
  - source: The ht library's NTU from the effectiveness and the capacity ratio.
    givens: {hot_in: 180 °C, cold_in: 25 °C, hot_out: 55 °C, cold_out: 80 °C}
    answers: {units: 2.14995}
