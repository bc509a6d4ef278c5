title: Regenerator needed for a given efficiency
exams: [gate, ese]
difficulty: medium
level: multi-step
family: brayton-regenerator
givens:
  T1: {of: [290, 300, 310], unit: K}
  T3: {from: 1100, to: 1300, step: 50, unit: K}
  r_p: {of: [4, 5, 6]}
  eta: {from: 48, to: 54, step: 1, unit: '%'}
  gamma: 1.4
let:
  T2: {formula: T1 * r_p^((gamma - 1) / gamma), unit: K}
  T4: {formula: T3 * T1 / T2, unit: K}
  T5: {formula: T3 - (T3 - T4 - T2 + T1) / eta, unit: K}
  effectiveness: {formula: (T5 - T2) / (T4 - T2), unit: '%'}
require: [effectiveness > 0.55, effectiveness < 0.9]
text: An ideal Brayton cycle with a pressure ratio of {{ r_p }} works between {{ T1 }} and {{ T3 }}. A regenerator is to raise
  its efficiency to {{ eta }}. Take $\gamma = {{ gamma }}$.
ask:
  effectiveness:
    prompt: The required effectiveness of the regenerator
    unit: '%'
    decimals: 1
    within: [0, 100]
    slips:
      - value: 1 - effectiveness
        why: 'That is $1 - \varepsilon$, the fraction of the possible preheating that is not achieved.'
      - value: (T5 - T2) / (T3 - T2)
        why: This divides by $T_3 - T_2$; the air can at best reach the exhaust temperature $T_4$.
      - value: (T5 - T2) / (T4 - T1)
        why: This divides by $T_4 - T_1$; the exhaust can at best cool to the compressor delivery temperature $T_2$.
      - value: T5 / T4
        why: That is $T_5/T_4$; the effectiveness is a ratio of temperature differences.
      - value: (T5 - T1) / (T4 - T1)
        why: The air enters the regenerator at $T_2$, not $T_1$.
solution: |
  Isentropic compression from the minimum temperature $T_1$ ends at

  $$T_2 = T_1\,r_p^{(\gamma - 1)/\gamma} = {{ T1|num }} \times {{ r_p }}^{({{ gamma }} - 1)/{{ gamma }} } = {{ T2 }}$$
  ---
  Isentropic expansion from the maximum temperature $T_3$ has the same temperature ratio, and ends at

  $$T_4 = \frac{T_3\,T_1}{T_2} = \frac{ {{ T3|num }} \times {{ T1|num }} }{ {{ T2|num }} } = {{ T4 }}$$
  ---
  The net work is $c_p[(T_3 - T_4) - (T_2 - T_1)]$. If the air leaves the regenerator at $T_5$, the heat supplied is $c_p(T_3 - T_5)$, which must equal the net work divided by $\eta$. Hence

  $$T_5 = T_3 - \frac{T_3 - T_4 - T_2 + T_1}{\eta} = {{ T3|num }} - \frac{ {{ T3|num }} - {{ T4|num }} - {{ T2|num }} + {{ T1|num }} }{ {{ eta|si }} } = {{ T5 }}$$
  ---
  The effectiveness is the ratio of the actual rise in the air's temperature to the maximum possible rise:

  $$\varepsilon = \frac{T_5 - T_2}{T_4 - T_2} = \frac{ {{ T5|num }} - {{ T2|num }} }{ {{ T4|num }} - {{ T2|num }} } = {{ effectiveness }}$$
examples:
  - source: Root finding on the efficiency, worked from the heat rejected.
    givens: {T1: 300 K, T3: 1200 K, r_p: 4, eta: 49 %}
    answers: {effectiveness: 69.334 %}
