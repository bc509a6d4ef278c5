title: Dryness of wet steam after throttling
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: throttled-steam
givens:
  table:
    rows:
      - {p1: 15 bar, h_f1: 845 kJ/kg, h_fg1: 1946 kJ/kg, p2: 1 bar, h_f2: 418 kJ/kg, h_fg2: 2257 kJ/kg}
      - {p1: 15 bar, h_f1: 845 kJ/kg, h_fg1: 1946 kJ/kg, p2: 2 bar, h_f2: 505 kJ/kg, h_fg2: 2202 kJ/kg}
      - {p1: 15 bar, h_f1: 845 kJ/kg, h_fg1: 1946 kJ/kg, p2: 3 bar, h_f2: 561 kJ/kg, h_fg2: 2163 kJ/kg}
      - {p1: 20 bar, h_f1: 908 kJ/kg, h_fg1: 1890 kJ/kg, p2: 1 bar, h_f2: 418 kJ/kg, h_fg2: 2257 kJ/kg}
      - {p1: 20 bar, h_f1: 908 kJ/kg, h_fg1: 1890 kJ/kg, p2: 2 bar, h_f2: 505 kJ/kg, h_fg2: 2202 kJ/kg}
      - {p1: 20 bar, h_f1: 908 kJ/kg, h_fg1: 1890 kJ/kg, p2: 3 bar, h_f2: 561 kJ/kg, h_fg2: 2163 kJ/kg}
      - {p1: 30 bar, h_f1: 1008 kJ/kg, h_fg1: 1795 kJ/kg, p2: 1 bar, h_f2: 418 kJ/kg, h_fg2: 2257 kJ/kg}
      - {p1: 30 bar, h_f1: 1008 kJ/kg, h_fg1: 1795 kJ/kg, p2: 2 bar, h_f2: 505 kJ/kg, h_fg2: 2202 kJ/kg}
      - {p1: 30 bar, h_f1: 1008 kJ/kg, h_fg1: 1795 kJ/kg, p2: 3 bar, h_f2: 561 kJ/kg, h_fg2: 2163 kJ/kg}
  x1: {from: 0.3, to: 0.76, step: 0.02}
let:
  h: {formula: h_f1 + x1 * h_fg1, unit: kJ/kg}
  dryness: (h - h_f2) / h_fg2
text: Wet steam of dryness fraction {{ x1 }} is throttled from {{ p1 }} ($h_f = {{ h_f1 }}$, $h_{fg} = {{ h_fg1 }}$) to {{
  p2 }} ($h_f = {{ h_f2 }}$, $h_{fg} = {{ h_fg2 }}$).
ask:
  dryness:
    prompt: The final dryness fraction
    decimals: 3
    within: [0, 1]
    slips:
      - value: x1
        why: The enthalpy stays constant, not the dryness.
      - value: x1 * h_fg1 / h_fg2
        why: The fall in the liquid's enthalpy also forms vapour.
      - value: h / (h_f2 + h_fg2)
        why: The enthalpy is not proportional to the dryness.
      - value: h / h_fg2
        why: The liquid's enthalpy must be subtracted.
      - value: (h - h_f2) / h_fg1
        why: The latent heat is that of the lower pressure.
    spare: [p1, p2]
solution: |
  Throttling keeps the enthalpy at its first value.

  $$h = h_{f1} + x_1\,h_{fg1} = {{ h_f1|num }} + {{ x1 }} \times {{ h_fg1|num }} = {{ h }}$$
  ---
  At the lower pressure this enthalpy corresponds to

  $$x_2 = \frac{h - h_{f2} }{h_{fg2} } = \frac{ {{ h|num }} - {{ h_f2|num }} }{ {{ h_fg2|num }} } = {{ dryness }}$$
examples:
  - source: CoolProp's quality at the same enthalpy.
    givens: {p1: 30 bar, h_f1: 1008 kJ/kg, h_fg1: 1795 kJ/kg, p2: 1 bar, h_f2: 418 kJ/kg, h_fg2: 2257 kJ/kg, x1: 0.34}
    answers: {dryness: 0.53205}
