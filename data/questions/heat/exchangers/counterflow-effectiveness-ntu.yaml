title: Rating a counterflow exchanger by effectiveness and NTU
exams: [gate, ese, rpsc]
difficulty: hard
level: multi-step
family: counterflow-rating
givens:
  hot_flow: {from: 1, to: 3, step: 0.5, unit: kg/s}
  hot_cp: {of: [2, 2.1, 2.2], unit: kJ/(kg·K)}
  cold_flow: {of: [0.6, 0.8, 1, 1.2, 1.5, 2], unit: kg/s}
  cold_cp: 4.18 kJ/(kg·K)
  hot_in: {from: 90, to: 130, step: 10, unit: °C}
  cold_in: {of: [20, 25, 30], unit: °C}
  overall_coefficient: {from: 300, to: 500, step: 50, unit: W/(m^2·K)}
  area: {from: 8, to: 16, step: 2, unit: m^2}
solver: heat.exchangers.rate_counterflow
require: [rate_ratio > 0.35, rate_ratio < 0.75, ntu > 0.8, ntu < 2.5, cold_out < 90 °C]
text: |
  A counterflow heat exchanger has an area of {{ area }} and an overall coefficient of
  {{ overall_coefficient }}. It receives {{ hot_flow }} of oil ($c_p = {{ hot_cp }}$) at {{ hot_in }} and
  {{ cold_flow }} of water ($c_p = {{ cold_cp }}$) at {{ cold_in }}, and loses no heat to its
  surroundings.
ask:
  ntu:
    prompt: The number of transfer units
    decimals: 3
    marks: 3
  effectiveness:
    prompt: The effectiveness
    decimals: 3
    within: [0, 1]
    marks: 3
    follows: (1 - exp(-ntu * (1 - rate_ratio))) / (1 - rate_ratio * exp(-ntu * (1 - rate_ratio)))
  duty:
    prompt: The rate of heat transfer from the oil to the water
    unit: kW
    decimals: 1
    marks: 3
    follows: effectiveness * least_rate * (hot_in - cold_in)
    options_between: [0 kW, 1.001 * least_rate * (hot_in - cold_in)]
    slips:
      - value: ntu / (1 + ntu) * least_rate * (hot_in - cold_in)
        why: This uses $\varepsilon = \mathrm{NTU}/(1 + \mathrm{NTU})$, which holds only for equal capacity rates.
      - value: (1 - exp(-ntu)) * least_rate * (hot_in - cold_in)
        why: This uses $\varepsilon = 1 - \exp(-\mathrm{NTU})$, which holds only when one stream condenses or boils.
      - value: duty / effectiveness
        why: That is the maximum possible rate, which would need an infinite area.
      - value: duty / rate_ratio
        why: The effectiveness multiplies the smaller capacity rate, not the larger.
      - with: {area: area * rate_ratio}
        why: NTU is $UA$ over the smaller capacity rate, not over the larger.
      - value: (1 - decay) * least_rate * (hot_in - cold_in)
        why: The denominator of the effectiveness was left out.
      - value: overall_coefficient * area * (hot_in - cold_in)
        why: This uses $UA$ times the difference of the inlet temperatures; the actual difference is smaller at every section.
  hot_out:
    prompt: The outlet temperature of the oil
    unit: °C
    decimals: 1
    options_between: [cold_in, hot_in]
    follows: hot_in - duty / (hot_flow * hot_cp)
  cold_out:
    prompt: The outlet temperature of the water
    unit: °C
    decimals: 1
    options_between: [cold_in, hot_in]
    follows: cold_in + duty / (cold_flow * cold_cp)
parts:
  - prompt: Derive an expression for the effectiveness of a counterflow heat exchanger in terms of NTU and the ratio of the capacity rates.
    points:
      - each: 2
        of:
          - {text: 'Energy balances on an element give $d\theta/\theta = -U(1/C_h - 1/C_c)\,dA$.', terms: [balance | balances, element | strip]}
          - {text: 'Integration gives $\theta_2/\theta_1 = \exp[-\mathrm{NTU}\,(1 - C_r)]$.', terms: [integrating | integration | integrate]}
          - {text: 'The end differences, written with $\varepsilon$, are in the ratio $(1 - \varepsilon)/(1 - C_r\varepsilon)$, which gives the result.', terms: [end differences | terminal differences | outlet temperatures]}
    answer: |
      Let the hot stream have the smaller capacity rate, so that $C_r = C_h/C_c$ and $\mathrm{NTU} = UA/C_h$, and let
      $\theta = T_h - T_c$. Both temperatures fall with distance from the hot inlet. Energy balances on an element $dA$ give
      $dQ = U\theta\,dA = -C_h\,dT_h = -C_c\,dT_c$, so

      $$\frac{d\theta}{\theta} = -U\left(\frac{1}{C_h} - \frac{1}{C_c}\right)dA$$

      Integrating from the hot inlet (1) to the hot outlet (2), $\theta_2/\theta_1 = \exp[-\mathrm{NTU}\,(1 - C_r)] = E$.

      Let $\Delta = T_{h,i} - T_{c,i}$. By the definition of effectiveness, the hot stream is cooled by $\varepsilon\Delta$ and
      the cold stream is heated by $C_r\varepsilon\Delta$. The end differences are therefore
      $\theta_1 = (1 - C_r\varepsilon)\Delta$ and $\theta_2 = (1 - \varepsilon)\Delta$, so $1 - \varepsilon = E(1 - C_r\varepsilon)$ and

      $$\varepsilon = \frac{1 - \exp[-\mathrm{NTU}\,(1 - C_r)]}{1 - C_r\exp[-\mathrm{NTU}\,(1 - C_r)]}$$

      The same result follows if the cold stream has the smaller capacity rate.
  - prompt: Calculate the effectiveness of this exchanger and the rate of heat transfer.
    asks: [ntu, effectiveness, duty]
  - prompt: At what temperatures do the oil and the water leave?
    asks: [hot_out, cold_out]
solution: |
  Neither outlet temperature is known, so the effectiveness–NTU method is used. The capacity rates $\dot m c_p$ are
  $C_h = {{ hot_flow|num }} \times {{ hot_cp|num }} = {{ hot_rate|to('kW/K') }}$ and $C_c = {{ cold_flow|num }} \times {{ cold_cp|num }} = {{ cold_rate|to('kW/K') }}$. The
  {% if hot_rate < cold_rate %}oil{% else %}water{% endif %} has the smaller, and $C_r = C_\mathrm{min}/C_\mathrm{max} = {% if hot_rate < cold_rate %}{{ hot_rate|num('kW/K') }}/{{ cold_rate|num('kW/K') }}{% else %}{{ cold_rate|num('kW/K') }}/{{ hot_rate|num('kW/K') }}{% endif %} = {{ rate_ratio }}$.

  $$\mathrm{NTU} = \frac{UA}{C_\mathrm{min}} = \frac{ {{ overall_coefficient|si }} \times {{ area|si }} }{ {{ least_rate|si }} } = {{ ntu }}$$
  ---
  With $E = \exp[-\mathrm{NTU}\,(1 - C_r)] = \exp[-{{ ntu }} \times (1 - {{ rate_ratio }})] = {{ decay }}$, a counterflow exchanger has

  $$\varepsilon = \frac{1 - E}{1 - C_r E} = \frac{1 - {{ decay }} }{1 - {{ rate_ratio }} \times {{ decay }} } = {{ effectiveness }}$$
  ---
  The effectiveness is the fraction of the maximum possible heat transfer that takes place:

  $$Q = \varepsilon C_\mathrm{min}(T_{h,i} - T_{c,i}) = {{ effectiveness }} \times {{ least_rate|num('kW/K') }} \times ({{ hot_in|num }} - {{ cold_in|num }}) = {{ duty }}$$
  ---
  The oil is cooled by $Q/C_h$:

  $$T_{h,o} = {{ hot_in|num }} - \frac{ {{ duty|num }} }{ {{ hot_rate|num('kW/K') }} } = {{ hot_out }}$$
  ---
  The water is heated by $Q/C_c$:

  $$T_{c,o} = {{ cold_in|num }} + \frac{ {{ duty|num }} }{ {{ cold_rate|num('kW/K') }} } = {{ cold_out }}$$
solution_figure: [{use: heat.exchangers.counterflow_profiles, for: [hot_out, cold_out, long]}]
examples:
  - source: effectiveness_NTU_method of the ht library; the oil has the smaller capacity rate.
    givens: {hot_flow: 1.5 kg/s, hot_cp: 2.1 kJ/(kg·K), cold_flow: 1.5 kg/s, cold_cp: 4.18 kJ/(kg·K), hot_in: 110 °C, cold_in: 25 °C, overall_coefficient: 400 W/(m^2·K), area: 10 m^2}
    answers: {ntu: 1.2698, effectiveness: 0.63909, duty: 171.12 kW, hot_out: 55.677 °C, cold_out: 52.291 °C}
  - source: effectiveness_NTU_method of the ht library; the water has the smaller capacity rate.
    givens: {hot_flow: 3 kg/s, hot_cp: 2.1 kJ/(kg·K), cold_flow: 0.8 kg/s, cold_cp: 4.18 kJ/(kg·K), hot_in: 110 °C, cold_in: 25 °C, overall_coefficient: 400 W/(m^2·K), area: 10 m^2}
    answers: {ntu: 1.1962, effectiveness: 0.61606, duty: 175.11 kW, hot_out: 82.205 °C, cold_out: 77.365 °C}
