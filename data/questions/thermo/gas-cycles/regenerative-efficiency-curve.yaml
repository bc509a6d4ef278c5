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
  With a perfect regenerator, the heat supplied equals the turbine work, so $\eta = 1 - (T_{\min}/T_{\max})\,r_p^{(\gamma - 1)/\gamma}$. This falls from the Carnot value, and crosses the simple cycle's curve where the two exit temperatures are equal.
