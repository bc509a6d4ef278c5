title: Coil temperature from the bypass factor
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
family: coil-bypass
givens:
  t1: {from: 32, to: 42, step: 1, unit: °C}
  t2: {from: 18, to: 22, step: 1, unit: °C}
  B: {of: [0.15, 0.2, 0.25, 0.3]}
let:
  coil: {formula: t2 - B * (t1 - t2) / (1 - B), unit: °C}
require: [coil > (281 K)]
text: Dry air is to be cooled from {{ t1 }} to {{ t2 }} by a coil whose bypass factor is {{ B }}.
ask:
  coil:
    prompt: The required surface temperature of the coil
    unit: °C
    decimals: 2
    tolerance: 0.2
    slips:
      - value: t2 - B * (t1 - t2)
        why: The bypass factor refers to $t_1 - t_c$, not to $t_1 - t_2$.
      - value: t2
        why: 'That is the outlet temperature of the air, which equals the coil temperature only if no air bypasses the coil.'
      - value: t2 - (t2 - (273.15 K)) * B
        why: This is $(1 - B)\,t_2$; the bypass factor applies to differences of temperature, not to the temperature in °C.
      - value: t2 - B * (t1 - t2) / (1 + B)
        why: This is $t_2 - B(t_1 - t_2)/(1 + B)$; the divisor should be $1 - B$, the fraction of the air that touches the coil.
      - value: t2 - B * (t1 - (273.15 K))
        why: 'This is $t_2 - Bt_1$, which must still be divided by $1 - B$.'
solution: |
  A fraction $B$ of the air, the bypass factor, stays at the inlet temperature $t_1$, and the rest is cooled to the coil temperature $t_c$. The mixture leaves at $t_2 = Bt_1 + (1 - B)\,t_c$, so

  $$t_c = \frac{t_2 - B\,t_1}{1 - B} = \frac{ {{ t2|num }} - {{ B }} \times {{ t1|num }} }{1 - {{ B }} } = {{ coil }}$$
examples:
  - source: Root finding on the mixing of bypassed air with air at the coil's temperature.
    givens: {t1: 41 °C, t2: 20 °C, B: 0.25}
    answers: {coil: 13 °C}
