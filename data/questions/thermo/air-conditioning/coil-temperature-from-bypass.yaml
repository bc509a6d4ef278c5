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
    prompt: The surface temperature that the coil needs
    unit: °C
    decimals: 2
    tolerance: 0.2
    slips:
      - value: t2 - B * (t1 - t2)
        why: The bypass factor refers to $t_1 - t_c$, not to $t_1 - t_2$.
      - value: t2
        why: That needs a coil with no bypass.
      - value: t2 - (t2 - (273.15 K)) * B
        why: The factor applies to differences of temperature, not to the temperature in °C.
      - value: t2 - B * (t1 - t2) / (1 + B)
        why: The share that touches the coil is $1 - B$, not $1 + B$.
      - value: t2 - B * (t1 - (273.15 K))
        why: The air that touches the coil is only the share $1 - B$ of the mixture.
solution: |
  The bypass factor is $(t_2 - t_c)/(t_1 - t_c)$, which is solved for the coil's temperature.

  $$t_c = t_2 - \frac{B\,(t_1 - t_2)}{1 - B} = {{ t2|num }} - \frac{ {{ B }} \times ({{ t1|num }} - {{ t2|num }})}{1 - {{ B }} } = {{ coil }}$$
examples:
  - source: Root finding on the mixing of bypassed air with air at the coil's temperature.
    givens: {t1: 41 °C, t2: 20 °C, B: 0.25}
    answers: {coil: 13 °C}
