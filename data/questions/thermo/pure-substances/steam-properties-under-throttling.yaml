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
        why: This equates $xh_{fg}$ at the two pressures; the whole enthalpy, $h_f + xh_{fg}$, is what stays constant.
      - value: h / (h_f2 + h_fg2)
        why: This is $h/h_g$; the dryness fraction is $(h - h_f)/h_{fg}$.
      - value: h / h_fg2
        why: This is $h/h_{fg}$; $h_f$ at the final pressure must first be subtracted.
      - value: (h - h_f2) / h_fg1
        why: This divides by $h_{fg}$ at the initial pressure instead of that at the final pressure.
    spare: [p1, p2]
solution: |
  Throttling involves no heat transfer or work, so the enthalpy keeps its initial value.

  $$h = h_{f1} + x_1\,h_{fg1} = {{ h_f1|num }} + {{ x1 }} \times {{ h_fg1|num }} = {{ h }}$$
  ---
  At the final pressure $h = h_{f2} + x_2h_{fg2}$, so

  $$x_2 = \frac{h - h_{f2} }{h_{fg2} } = \frac{ {{ h|num }} - {{ h_f2|num }} }{ {{ h_fg2|num }} } = {{ dryness }}$$
examples:
  - source: CoolProp's quality at the same enthalpy.
    givens: {p1: 30 bar, h_f1: 1008 kJ/kg, h_fg1: 1795 kJ/kg, p2: 1 bar, h_f2: 418 kJ/kg, h_fg2: 2257 kJ/kg, x1: 0.34}
    answers: {dryness: 0.53205}
