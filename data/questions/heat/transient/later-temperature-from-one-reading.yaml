title: Later temperature of a cooling ball
exams: [gate, ese, ssc]
difficulty: medium
level: multi-step
family: lumped-cooling
givens:
  start: {from: 300, to: 500, step: 25, unit: °C}
  air: {from: 20, to: 40, step: 10, unit: °C}
  middle: {from: 180, to: 260, step: 20, unit: °C}
  first: {of: [2, 3, 4, 5], unit: min}
  factor: {of: [2, 3], exact: true}
  second: {formula: factor * first, unit: min}
let:
  kept: (middle - air) / (start - air)
  later: {formula: air + (start - air) * kept^factor, unit: °C}
require:
  - kept > 0.5
  - kept < 0.75
text: |
  A small copper ball, initially at {{ start }}, cools in an air stream at {{ air }} with a constant heat transfer
  coefficient. After {{ first }} it is at {{ middle }}.
unprinted: [factor]
ask:
  later:
    prompt: Its temperature {{ second }} after the start
    unit: °C
    decimals: 1
    options_between: [air, middle]
    slips:
      - value: start - factor * (start - middle)
        why: This assumes a constant rate of cooling; the rate falls as the ball nears the temperature of the air.
      - value: later - (air - 0 °C)
        why: This is the excess over the air; the air temperature must be added to it.
      - value: air + (start - air) * kept^(factor + 1)
        why: The time is counted from the start, not from the first reading.
      - value: air + (start - air) * kept^(factor^2)
        why: The exponent is proportional to the time, not to its square.
      - value: air + (middle - air) / factor
        why: The excess decays exponentially, not inversely with time.
      - value: air + (start - air) * kept^sqrt(factor)
        why: The exponent is proportional to the time, not to its square root.
      - value: air + (middle - 0 °C) * kept^(factor - 1)
        why: It is the excess over the air that decays, not the whole Celsius reading.
solution: |
  A small copper ball may be treated as a lumped body, so $T - T_\infty = (T_i - T_\infty)\,e^{-t/\tau}$. The reading at
  $t_1 = {{ first }}$ gives

  $$e^{-t_1/\tau} = \frac{T_1 - T_\infty}{T_i - T_\infty} = \frac{ {{ middle|num }} - {{ air|num }} }{ {{ start|num }} - {{ air|num }} } = {{ kept }}$$
  ---
  The later time is ${{ factor }}\,t_1$, so this factor is raised to the power {{ factor }}:

  $$T = {{ air|num }} + ({{ start|num }} - {{ air|num }}) \times {{ kept }}^{ {{ factor }} } = {{ later }}$$
examples:
  - source: The cooling integrated by solve_ivp, with the rate constant fitted by brentq.
    givens: {start: 325 °C, air: 20 °C, middle: 240 °C, first: 4 min, factor: 2, second: 8 min}
    answers: {later: 178.689 °C}
