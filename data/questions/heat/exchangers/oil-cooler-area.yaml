title: Area of an oil cooler in counterflow and parallel flow
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: lmtd
givens:
  hot_flow: {from: 1, to: 2.5, step: 0.25, unit: kg/s}
  hot_cp: {of: [2, 2.1, 2.2], unit: kJ/(kg·K)}
  cold_flow: {from: 1, to: 3, step: 0.2, unit: kg/s}
  cold_cp: 4.18 kJ/(kg·K)
  hot_in: {from: 110, to: 150, step: 10, unit: °C}
  hot_out: {from: 55, to: 75, step: 5, unit: °C}
  cold_in: {of: [20, 25, 30], unit: °C}
  overall_coefficient: {from: 250, to: 450, step: 50, unit: W/(m^2·K)}
solver: heat.exchangers.size_both_ways
require: [outlet_gap > 10 K, hot_end > 2.1 * cold_end]
text: >
  A heat exchanger is to cool {{ hot_flow }} of oil ($c_p = {{ hot_cp }}$) from {{ hot_in }} to
  {{ hot_out }}, with {{ cold_flow }} of water ($c_p = {{ cold_cp }}$) that enters at {{ cold_in }}.
  The overall heat transfer coefficient is {{ overall_coefficient }}, and no heat is lost to the
  surroundings.
ask:
  cold_out:
    prompt: The outlet temperature of the water
    unit: °C
    decimals: 1
    options_between: [cold_in, hot_in]
    marks: 3
  lmtd:
    prompt: The log mean temperature difference in counterflow
    unit: delta_degC
    decimals: 1
    options_between: [0, hot_in - cold_in]
    marks: 3
    follows: ((hot_in - cold_out) - (hot_out - cold_in)) / ln((hot_in - cold_out) / (hot_out - cold_in))
  area:
    prompt: The heat transfer area needed in counterflow
    unit: m^2
    decimals: 2
    marks: 3
    follows: hot_flow * hot_cp * (hot_in - hot_out) / (overall_coefficient * lmtd)
    slips:
      - value: parallel_area
        why: That pairs inlet with inlet, as in parallel flow.
      - value: area * lmtd / inlet_gap
        why: The difference between the two inlets is not the mean difference along the exchanger.
      - value: area * lmtd / ((hot_end + cold_end) / 2)
        why: The arithmetic mean of the end differences overstates the log mean.
      - value: area / ln(10)
        why: The log mean takes the natural logarithm, not the logarithm to base 10.
      - value: area * cold_cp / hot_cp
        why: The oil's heat is found with its own specific heat, not that of water.
  parallel_area:
    prompt: The heat transfer area needed in parallel flow, with the same overall coefficient,
    unit: m^2
    decimals: 2
    marks: 4
    follows: hot_flow * hot_cp * (hot_in - hot_out) * ln((hot_in - cold_in) / (hot_out - cold_out)) / (overall_coefficient * ((hot_in - cold_in) - (hot_out - cold_out)))
parts:
  - prompt: Determine the outlet temperature of the water and the area required in counterflow.
    asks: [cold_out, lmtd, area]
  - prompt: Explain why parallel flow would require a different area, and calculate that area.
    asks: [parallel_area]
    points:
      - each: 2
        of:
          - {text: 'Between the same terminal temperatures, parallel flow has the smaller log mean temperature difference.', terms: [mean temperature difference | LMTD, smaller | lower | less | larger | higher]}
    answer: >
      In parallel flow the streams approach each other in temperature, so the last part of the surface transfers little
      heat. The log mean temperature difference is smaller, and the same duty needs more area.
solution: |
  The water takes up the heat that the oil gives out:

  $$Q = \dot m_h c_h(T_{h,i} - T_{h,o}) = {{ hot_flow|num }} \times {{ hot_cp|num }} \times ({{ hot_in|num }} - {{ hot_out|num }}) = {{ duty|to('kW') }}$$

  $$T_{c,o} = T_{c,i} + \frac{Q}{\dot m_c c_c} = {{ cold_in|num }} + \frac{ {{ duty|num('kW') }} }{ {{ cold_flow|num }} \times {{ cold_cp|num }} } = {{ cold_out }}$$
  ---
  In counterflow the end differences are $T_{h,i} - T_{c,o} = {{ hot_in|num }} - {{ cold_out|num }} = {{ hot_end }}$ and
  $T_{h,o} - T_{c,i} = {{ hot_out|num }} - {{ cold_in|num }} = {{ cold_end }}$. Their log mean, $(\Delta T_1 - \Delta T_2)/\ln(\Delta T_1/\Delta T_2)$, is

  $$\Delta T_m = \frac{ {{ hot_end|si }} - {{ cold_end|si }} }{\ln({{ hot_end|si }}/{{ cold_end|si }})} = {{ lmtd }}$$
  ---
  The area must transfer $Q$ at this mean difference:

  $$A = \frac{Q}{U\,\Delta T_m} = \frac{ {{ duty|num('kW') }} \times 10^3}{ {{ overall_coefficient|si }} \times {{ lmtd|si }} } = {{ area }}$$
  ---
  In parallel flow the end differences are $T_{h,i} - T_{c,i} = {{ hot_in|num }} - {{ cold_in|num }} = {{ inlet_gap }}$ and $T_{h,o} - T_{c,o} = {{ hot_out|num }} - {{ cold_out|num }} = {{ outlet_gap }}$, so

  $$\Delta T_m = \frac{ {{ inlet_gap|si }} - {{ outlet_gap|si }} }{\ln({{ inlet_gap|si }}/{{ outlet_gap|si }})} = {{ parallel_lmtd }}$$

  $$A = \frac{ {{ duty|num('kW') }} \times 10^3}{ {{ overall_coefficient|si }} \times {{ parallel_lmtd|si }} } = {{ parallel_area }}$$
solution_figure: heat.exchangers.counterflow_profiles
examples:
  - source: effectiveness_NTU_method and LMTD of the ht library.
    givens: {hot_flow: 1.5 kg/s, hot_cp: 2.1 kJ/(kg·K), cold_flow: 1.2 kg/s, cold_cp: 4.18 kJ/(kg·K), hot_in: 130 °C, hot_out: 75 °C, cold_in: 25 °C, overall_coefficient: 350 W/(m^2·K)}
    answers: {cold_out: 59.539 °C, lmtd: 59.647 delta_degC, area: 8.2989 m^2, parallel_area: 10.590 m^2}
