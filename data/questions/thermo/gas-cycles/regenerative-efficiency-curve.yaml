title: Efficiency curve of a regenerative Brayton cycle
exams: [gate, ese]
difficulty: hard
level: multi-step
text: An ideal Brayton cycle has fixed minimum and maximum temperatures. In each plot of efficiency against pressure ratio,
  the dashed line is for the simple cycle.
pools:
  - prompt: In which plot does the solid line show the cycle with all its exhaust passed through a perfect regenerator?
    figure: thermo.cycle_charts.regeneration_option
    right:
      - {variant: falling}
    wrong:
      - {variant: above, why: 'Regeneration helps most at a low pressure ratio, and harms once the compressor''s air is hotter
          than the exhaust.'}
      - {variant: level, why: The Carnot efficiency is reached only as the pressure ratio tends to 1.}
      - {variant: below, why: 'At a low pressure ratio, regeneration saves heat and loses no work.'}
solution: |
  A perfect regenerator heats the air to the turbine exit temperature, so the heat supplied equals the turbine work $w_t$. With $x = r_p^{(\gamma - 1)/\gamma}$ and the compressor work $w_c$,

  $$\eta = 1 - \frac{w_c}{w_t} = 1 - \frac{T_{\min}(x - 1)}{T_{\max}(1 - 1/x)} = 1 - \frac{T_{\min} }{T_{\max} }\,x$$

  The efficiency therefore falls from the Carnot value as the pressure ratio rises. It crosses the curve of the simple cycle where the compressor and turbine exit temperatures are equal.
