title: Bypass factor of a cooling coil
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: coil-bypass
givens:
  entering: {from: 28, to: 42, step: 1, unit: °C}
  surface: {from: 6, to: 12, step: 1, unit: °C}
  leaving: {from: 10, to: 20, step: 1, unit: °C}
solver: thermo.air_conditioning.coil_bypass
require: [bypass > 0.11, bypass < 0.33]
text: >
  Air is cooled and dehumidified by a coil whose apparatus dew point is {{ surface }}. The dry-bulb
  temperature of the air falls from {{ entering }} to {{ leaving }} across the coil.
ask:
  bypass:
    prompt: The bypass factor of the coil
    decimals: 3
    within: [0, 1]
    slips:
      - value: 1 - bypass
        why: That is the contact factor, or efficiency, of the coil.
      - value: (leaving - surface) / (entering - leaving)
        why: 'This divides by the actual fall $t_1 - t_2$; the divisor is the maximum possible fall, $t_1 - t_{ADP}$.'
      - value: (leaving - 273.15 K) / (entering - 273.15 K)
        why: This is $t_2/t_1$ in °C. Both temperatures must be measured from the apparatus dew point.
      - value: (leaving - surface) / (entering - 273.15 K)
        why: This divides by $t_1$ in °C. The entering temperature too must be measured from the apparatus dew point.
solution: |
  The air leaves as if a fraction of it, the bypass factor, had passed unchanged and the rest had
  reached the apparatus dew point $t_{ADP}$. With $t_1$ and $t_2$ the inlet and outlet temperatures,

  $$\text{BPF} = \frac{t_2 - t_{ADP} }{t_1 - t_{ADP} } = \frac{ {{ leaving|num }} - {{ surface|num }} }{ {{ entering|num }} - {{ surface|num }} } = {{ bypass }}$$
examples:
  - source: By mixing. One part of air at 35 °C with four parts at 10 °C gives 15 °C.
    givens: {entering: 35 °C, surface: 10 °C, leaving: 15 °C}
    answers: {bypass: 0.2}
