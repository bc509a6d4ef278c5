title: Choosing the ageing curves at two temperatures
exams: [gate, ese]
difficulty: medium
level: direct
text: >
  Two samples of an aluminium-copper alloy are solution treated and quenched. One is aged at 130 °C (solid line) and the other at 200 °C (dashed line).
pools:
  - prompt: Which plot shows their hardness $H$ against the logarithm of the ageing time?
    figure: materials.diagrams.ageing_option
    right:
      - {variant: early-low}
    wrong:
      - {variant: early-high, why: 'Hotter ageing gives fewer, coarser particles, and so a lower peak.'}
      - {variant: late-low, why: 'Diffusion is faster at the higher temperature, so the peak comes sooner.'}
      - {variant: late-high, why: It is the cooler sample that peaks later and higher.}
solution: |
  Diffusion is faster at 200 °C, so that sample peaks and overages sooner. Its supersaturation is smaller, so it forms fewer and coarser precipitates, and its peak is lower.
