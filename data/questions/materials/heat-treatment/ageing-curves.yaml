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
      - {variant: early-high, why: 'This gives the 200 °C sample the higher peak; hotter ageing gives fewer, coarser particles, and so a lower peak.'}
      - {variant: late-low, why: 'This makes the 200 °C sample peak later; diffusion is faster at the higher temperature, so the peak comes sooner.'}
      - {variant: late-high, why: The two curves are interchanged; it is the 130 °C sample that peaks later and higher.}
solution: |
  Diffusion is faster at 200 °C, so that sample peaks and overages sooner. Its supersaturation is smaller, so it forms fewer and coarser precipitates, and its peak is lower.
