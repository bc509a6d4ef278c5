title: Flow arrangements and limits of heat exchangers
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: exchanger-facts
text: Two streams pass steadily through an insulated heat exchanger with a uniform overall coefficient. Their specific heats are constant.
statements:
  about: such an exchanger
  right:
    - {text: In counterflow the cold outlet temperature can exceed the hot outlet temperature., why: 'The cold stream leaves at the end where the hot stream enters, so it can approach the hot inlet temperature.', tag: cross}
    - {text: The stream with the smaller capacity rate has the larger change of temperature., why: 'Both streams exchange the same heat $Q = C\,\Delta T$, so the smaller capacity rate $C$ has the larger $\Delta T$.', tag: rate}
    - {text: 'If one stream condenses at a constant temperature, parallel flow and counterflow are equally effective.', why: 'With one temperature uniform the direction of flow is immaterial, and both give $\varepsilon = 1 - e^{-\mathrm{NTU}}$.', tag: phase}
    - {text: In parallel flow with equal capacity rates the effectiveness cannot exceed 0.5., why: 'At best both streams reach the mean of the inlet temperatures, which is half the maximum possible change.', tag: limit}
    - {text: In counterflow with equal capacity rates the streams differ in temperature by the same amount all along., why: 'With equal capacity rates both temperatures change equally over any length, so the profiles are parallel.', tag: balanced}
    - {text: Fouling lowers the overall heat transfer coefficient., why: The deposit adds a resistance in series., tag: fouling}
    - {text: 'For the same duty and terminal temperatures, with no change of phase, counterflow needs less area than parallel flow.', why: 'Counterflow has the greater log mean temperature difference, so $A = Q/(U\,\Delta T_m)$ is smaller.', tag: area}
  wrong:
    - {text: In parallel flow the cold outlet temperature can exceed the hot outlet temperature., why: 'The two outlets lie side by side, and heat cannot flow from cold to hot.', tag: [cross, limit]}
    - {text: The stream with the larger capacity rate has the larger change of temperature., why: 'The change is $Q/C$, which is smaller for the larger $C$.', tag: rate}
    - {text: 'If one stream condenses at a constant temperature, counterflow is more effective than parallel flow.', why: 'With one temperature uniform, the direction of flow makes no difference.', tag: phase}
    - {text: In parallel flow with equal capacity rates the effectiveness tends to 1 as the area grows., why: 'At best both streams reach the mean of the inlet temperatures, so it tends to 0.5.', tag: limit}
    - {text: In counterflow with equal capacity rates the log mean temperature difference is zero., why: 'The formula gives 0/0, and its limit is the constant difference between the streams.', tag: balanced}
    - {text: The number of transfer units is $UA$ divided by the larger capacity rate., why: 'By definition $\mathrm{NTU} = UA/C_{\min}$, since the smaller capacity rate limits the heat transfer.', tag: ntu}
    - {text: The log mean of two unequal end differences is greater than their arithmetic mean., why: 'The difference decays exponentially, and so lies below the straight line between its end values; the log mean is the smaller.', tag: area}
