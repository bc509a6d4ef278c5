title: Finite life from the S–N line
exams: [gate]
level: multi-step
family: sn-curve
givens:
  strength_at_1000_cycles: {from: 450, to: 720, step: 10, unit: MPa}
  endurance: {from: 90, to: 210, step: 10, unit: MPa}
  stress_amplitude: {from: 150, to: 420, step: 10, unit: MPa}
solver: design.fatigue.life_on_sn_line
require:
  - strength_at_1000_cycles > 2.8 * endurance
  - 3.9 < log_cycles < 5.4
text: >
  A notched steel component has a fatigue strength of {{ strength_at_1000_cycles }} at $10^3$ cycles
  and a corrected endurance limit of {{ endurance }} at $10^6$ cycles. Between these points its S–N curve
  is a straight line on log–log axes. The component is subjected to a completely reversed stress of amplitude
  {{ stress_amplitude }}.
ask:
  cycles:
    prompt: The expected life of the component, as a number of cycles,
    decimals: 0
    tolerance: 3 %
    options_between: [1000, 1000000]
    slips:
      - value: 1000 + 999000 * (strength_at_1000_cycles - stress_amplitude) / (strength_at_1000_cycles - endurance)
        why: The line is straight in the logarithms of stress and life, not in their values.
      - value: 10^(3 + 3 * (strength_at_1000_cycles - stress_amplitude) / (strength_at_1000_cycles - endurance))
        why: The stress axis is logarithmic too, not just the axis of life.
      - value: 10^(3 + 4 * fall_to_stress / fall_to_endurance)
        why: The endurance limit is reached at $10^6$ cycles, not at $10^7$.
      - value: 10^(6 - 3 * fall_to_stress / fall_to_endurance)
        why: The fall in stress was measured from the $10^3$ end, so the life must be measured from that end too.
      - value: 10^(6 * fall_to_stress / fall_to_endurance)
        why: The sloping line starts at $10^3$ cycles, not at one cycle.
      - value: 1000 * strength_at_1000_cycles / stress_amplitude
        why: The life is not inversely proportional to the stress; the slope of the line must be found.
solution: |
  On log–log axes the line falls from $S_{1000}$ at $\log_{10}N = 3$ to the endurance limit $S_e$ at $\log_{10}N = 6$. For the life $N$ at the amplitude $\sigma_a$, similar triangles give

  $$\frac{\log_{10} N - 3}{6 - 3} = \frac{\log_{10}(S_{1000}/\sigma_a)}{\log_{10}(S_{1000}/S_e)} = \frac{\log_{10}({{ strength_at_1000_cycles|num }}/{{ stress_amplitude|num }})}{\log_{10}({{ strength_at_1000_cycles|num }}/{{ endurance|num }})} = \frac{ {{ fall_to_stress|to('', 6) }} }{ {{ fall_to_endurance|to('', 6) }} }$$

  So $\log_{10} N = 3 + 3 \times {{ fall_to_stress|to('', 6) }}/{{ fall_to_endurance|to('', 6) }} = {{ log_cycles|to('', 6) }}$, and the antilogarithm is $N = {{ cycles }}$ cycles.
solution_figure: design.fatigue.sn_line
examples:
  - source: A published solution of a GATE problem, reworked by a separate script, which corrects a slip in it.
    givens: {stress_amplitude: 100 MPa, strength_at_1000_cycles: 490 MPa, endurance: 70 MPa}
    answers: {cycles: 281910}
