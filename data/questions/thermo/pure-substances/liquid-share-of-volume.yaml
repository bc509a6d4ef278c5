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
    prompt: The percentage of the volume of the drum that is occupied by liquid
    unit: '%'
    decimals: 2
    within: [0, 100]
    slips:
      - value: 1 - x
        why: This is the mass fraction of the liquid, $1 - x$; the liquid is much denser, so its volume fraction is smaller.
      - value: 1 - share
        why: This is the volume fraction of the vapour, not of the liquid.
      - value: v_f / v
        why: This is $v_f/v$; each kilogram of mixture holds only $1 - x$ kg of liquid.
      - value: (1 - (1 - x)) * v_f / ((1 - (1 - x)) * v_f + (1 - x) * v_g)
        why: This takes $x$ as the mass fraction of the liquid; it is that of the vapour.
      - value: v_f / (v_f + v_g)
        why: This is $v_f/(v_f + v_g)$, which holds only for equal masses of liquid and vapour.
    spare: [p]
solution: |
  One kilogram of wet steam holds $1 - x$ kg of liquid and $x$ kg of vapour, whose volumes add.

  $$v = (1 - x)\,v_f + x\,v_g = (1 - {{ x }}) \times {{ v_f|num }} + {{ x }} \times {{ v_g|num }} = {{ v }}$$
  ---
  Of this volume the liquid occupies $(1 - x)v_f$, so its fraction is

  $$f = \frac{(1 - x)\,v_f}{v} = \frac{(1 - {{ x }}) \times {{ v_f|num }} }{ {{ v|num }} } = {{ share }}$$
examples:
  - source: Root finding on the dryness of a part-filled drum, with CoolProp's densities.
    givens: {p: 5 MPa, v_f: 0.001286 m^3/kg, v_g: 0.03945 m^3/kg, x: 0.3}
    answers: {share: 7.0713 %}
