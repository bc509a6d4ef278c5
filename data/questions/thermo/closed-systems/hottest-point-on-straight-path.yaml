title: Hottest state on a straight expansion
exams: [gate, ese]
difficulty: hard
level: insight
givens:
  p1: {from: 400, to: 700, step: 50, unit: kPa}
  p2: {of: [100, 125, 150], unit: kPa}
  V1: {of: [0.15, 0.2, 0.25], unit: m^3}
  V2: {from: 0.7, to: 1, step: 0.1, unit: m^3}
  T1: {from: 280, to: 360, step: 20, unit: K}
let:
  k: {formula: (p1 - p2) / (V2 - V1), unit: kPa/m^3}
  p0: {formula: p1 + k * V1, unit: kPa}
  V_m: {formula: p0 / (2 * k), unit: m^3}
  peak_temperature: {formula: T1 * p0 * V_m / (2 * p1 * V1), unit: K}
require: [V_m > 1.2 * V1, V_m < 0.85 * V2]
text: An ideal gas, initially at {{ T1 }}, expands slowly along the straight line 1–2 in the figure.
figure:
  use: thermo.processes.straight_expansion
  with: {v1: V1, v2: V2}
ask:
  peak_temperature:
    prompt: The maximum temperature reached by the gas
    unit: K
    decimals: 0
    slips:
      - value: T1 * p2 * V2 / (p1 * V1)
        why: That is the final temperature; the gas is hotter on the way.
      - value: T1 * (1 + p2 * V2 / (p1 * V1)) / 2
        why: 'That is the mean of the end temperatures; $pV$ does not vary linearly along the line, and peaks between the ends.'
      - value: T1 * V2 / V1
        why: 'This combines the initial pressure with the final volume, which do not occur together.'
      - value: 2 * peak_temperature
        why: This uses the intercept $p_0$ as the pressure; at the maximum temperature the pressure is $p_0/2$.
      - value: T1 * V_m / V1
        why: This keeps the initial pressure; it has fallen to $p_0/2$ where the temperature is a maximum.
solution: |
  The temperature of an ideal gas is proportional to $pV$, so the maximum of $pV$ on the line is needed. Write the line as $p = p_0 - kV$, where

  $$k = \frac{p_1 - p_2}{V_2 - V_1} = \frac{ {{ p1|num }} - {{ p2|num }} }{ {{ V2|num }} - {{ V1|num }} } = {{ k }}$$
  ---
  It meets the pressure axis at

  $$p_0 = p_1 + k\,V_1 = {{ p1|num }} + {{ k|num }} \times {{ V1|num }} = {{ p0 }}$$
  ---
  Then $pV = p_0V - kV^2$. Its derivative $p_0 - 2kV$ is zero at a volume that lies between the two ends:

  $$V_m = \frac{p_0}{2\,k} = \frac{ {{ p0|num }} }{2 \times {{ k|num }} } = {{ V_m }}$$
  ---
  The pressure there is $p_0 - kV_m = p_0/2$. Since $pV/T$ is constant,

  $$T_{\max} = \frac{T_1\,p_0\,V_m}{2\,p_1\,V_1} = \frac{ {{ T1|num }} \times {{ p0|num }} \times {{ V_m|num }} }{2 \times {{ p1|num }} \times {{ V1|num }} } = {{ peak_temperature }}$$
examples:
  - source: A search of pV over 100,001 points of the line.
    givens: {p1: 600 kPa, p2: 150 kPa, V1: 0.2 m^3, V2: 0.7 m^3, T1: 300 K}
    answers: {peak_temperature: 422.5 K}
