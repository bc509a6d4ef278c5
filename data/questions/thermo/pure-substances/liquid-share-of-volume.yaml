title: Volume filled by the liquid in wet steam
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: wet-steam
givens:
  table:
    rows:
      - {p: 4 MPa, v_f: 0.001253 m^3/kg, v_g: 0.04978 m^3/kg}
      - {p: 5 MPa, v_f: 0.001286 m^3/kg, v_g: 0.03945 m^3/kg}
      - {p: 6 MPa, v_f: 0.001319 m^3/kg, v_g: 0.03245 m^3/kg}
      - {p: 7 MPa, v_f: 0.001352 m^3/kg, v_g: 0.02738 m^3/kg}
      - {p: 8 MPa, v_f: 0.001385 m^3/kg, v_g: 0.02353 m^3/kg}
      - {p: 9 MPa, v_f: 0.001418 m^3/kg, v_g: 0.02049 m^3/kg}
      - {p: 10 MPa, v_f: 0.001453 m^3/kg, v_g: 0.01803 m^3/kg}
      - {p: 11 MPa, v_f: 0.001489 m^3/kg, v_g: 0.01599 m^3/kg}
      - {p: 12 MPa, v_f: 0.001526 m^3/kg, v_g: 0.01426 m^3/kg}
      - {p: 13 MPa, v_f: 0.001566 m^3/kg, v_g: 0.01278 m^3/kg}
      - {p: 14 MPa, v_f: 0.00161 m^3/kg, v_g: 0.01149 m^3/kg}
  x: {from: 0.1, to: 0.48, step: 0.02}
let:
  v: {formula: (1 - x) * v_f + x * v_g, unit: m^3/kg}
  share: {formula: (1 - x) * v_f / v, unit: '%'}
text: A drum holds wet steam of dryness fraction {{ x }} at {{ p }}, where $v_f = {{ v_f }}$ and $v_g = {{ v_g }}$.
ask:
  share:
    prompt: The share of the drum's volume that is filled by liquid
    unit: '%'
    decimals: 2
    within: [0, 100]
    slips:
      - value: 1 - x
        why: That is the liquid's share of the mass.
      - value: 1 - share
        why: That is the vapour's share of the volume.
      - value: v_f / v
        why: The liquid is only the share $1 - x$ of the mass.
      - value: (1 - (1 - x)) * v_f / ((1 - (1 - x)) * v_f + (1 - x) * v_g)
        why: The dryness fraction is the vapour's share of the mass.
      - value: v_f / (v_f + v_g)
        why: That holds for equal masses of the phases.
    spare: [p]
solution: |
  The volumes of the two phases add.

  $$v = (1 - x)\,v_f + x\,v_g = (1 - {{ x }}) \times {{ v_f|num }} + {{ x }} \times {{ v_g|num }} = {{ v }}$$
  ---
  The liquid's share of the volume is

  $$f = \frac{(1 - x)\,v_f}{v} = \frac{(1 - {{ x }}) \times {{ v_f|num }} }{ {{ v|num }} } = {{ share }}$$
examples:
  - source: Root finding on the dryness of a part-filled drum, with CoolProp's densities.
    givens: {p: 5 MPa, v_f: 0.001286 m^3/kg, v_g: 0.03945 m^3/kg, x: 0.3}
    answers: {share: 7.0713 %}
