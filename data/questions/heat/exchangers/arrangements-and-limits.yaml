title: Flow arrangements and limits of heat exchangers
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: exchanger-facts
text: Two streams pass steadily through an insulated heat exchanger with a uniform overall coefficient. Their specific heats are constant.
statements:
  about: such an exchanger
  right:
    - {text: In counterflow the cold stream can leave hotter than the hot stream leaves., why: The cold outlet lies beside the hot inlet., tag: cross}
    - {text: The stream with the smaller capacity rate has the larger change of temperature., why: 'Both streams have the same $C\,\Delta T$.', tag: rate}
    - {text: 'If one stream condenses at a constant temperature, parallel flow and counterflow are equally effective.', why: 'Both give $\varepsilon = 1 - e^{-\mathrm{NTU}}$.', tag: phase}
    - {text: In parallel flow with equal capacity rates the effectiveness cannot exceed 0.5., why: At best both streams reach the mean of the inlet temperatures., tag: limit}
    - {text: In counterflow with equal capacity rates the streams differ in temperature by the same amount all along., why: Both temperatures change at the same rate., tag: balanced}
    - {text: Fouling lowers the overall heat transfer coefficient., why: The deposit adds a resistance in series., tag: fouling}
    - {text: 'For the same duty and terminal temperatures, with no change of phase, counterflow needs less area than parallel flow.', why: Its log mean temperature difference is the greater., tag: area}
  wrong:
    - {text: In parallel flow the cold stream can leave hotter than the hot stream leaves., why: 'The two outlets lie side by side, and heat cannot flow from cold to hot.', tag: [cross, limit]}
    - {text: The stream with the larger capacity rate has the larger change of temperature., why: 'The change is $Q/C$, which is smaller for the larger $C$.', tag: rate}
    - {text: 'If one stream condenses at a constant temperature, counterflow is more effective than parallel flow.', why: 'With one temperature uniform, the direction of flow makes no difference.', tag: phase}
    - {text: In parallel flow with equal capacity rates the effectiveness tends to 1 as the area grows., why: 'At best both streams reach the mean of the inlet temperatures, so it tends to 0.5.', tag: limit}
    - {text: In counterflow with equal capacity rates the log mean temperature difference is zero., why: It equals the constant difference between the streams., tag: balanced}
    - {text: The number of transfer units is $UA$ divided by the larger capacity rate., why: It is $UA$ divided by the smaller capacity rate., tag: ntu}
    - {text: The log mean of two unequal end differences is greater than their arithmetic mean., why: The log mean is the smaller., tag: area}
solution: |
  The heat rate is $C_h\,\Delta T_h = C_c\,\Delta T_c = UA\,\Delta T_m$, and $\mathrm{NTU} = UA/C_{min}$. At every
  section, heat can pass only from the hotter stream to the colder.
