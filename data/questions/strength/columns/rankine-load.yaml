title: Safe load on a cast-iron column by Rankine's formula
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: multi-step
givens:
  outside: {from: 150, to: 250, step: 25, unit: mm}
  wall: {of: [20, 25], unit: mm}
  bore: {formula: outside - 2 * wall, unit: mm}
  length: {from: 4, to: 8, step: 1, unit: m}
  crushing: {of: [550, 560], unit: MPa}
  safety: {of: [3, 4, 5], exact: true}
let:
  area: {formula: pi * (outside^2 - bore^2) / 4, unit: mm^2}
  gyration: {formula: 'hypot(outside, bore) / 4', unit: mm}
  slenderness: length / 2 / gyration
  load: crushing * area / (1 + slenderness^2 / 1600) / safety
text: >
  A hollow cast-iron column, {{ length }} long and fixed at both ends, has diameters of {{ outside }} and {{ bore }}.
  The crushing stress is {{ crushing }}, and Rankine's constant is 1/1600 for pinned ends.
ask:
  load:
    prompt: The safe load by Rankine's formula, with a factor of safety of {{ safety }},
    unit: kN
    decimals: 0
    slips:
      - {with: {length: 2 * length}, why: Fixed ends halve the effective length.}
      - {value: load * safety, why: That is the crippling load.}
      - {value: crushing * area / safety, why: That allows for crushing only.}
      - {with: {length: sqrt(2) * length}, why: That effective length belongs to one fixed and one pinned end.}
      - {with: {length: length / sqrt(2)}, why: 'The radius of gyration comes from $I$, not from the polar moment.'}
solution: |
  Here $A = {{ area }}$ and $k = \sqrt{D^2 + d^2}/4 = {{ gyration }}$. Fixed ends halve the effective length, so
  $L_e/k = {{ slenderness }}$:

  $$P = \frac{ {{ crushing|num }} \times {{ area|num }} }{ {{ safety }}\,(1 + {{ slenderness }}^2/1600)}\ \text{N} = {{ load }}$$
examples:
  - source: Reciprocals of the crushing load and a beam-element buckling load, with the modulus that the constant implies.
    givens: {outside: 250 mm, wall: 25 mm, bore: 200 mm, length: 4 m, crushing: 560 MPa, safety: 4}
    answers: {load: 1779.6 kN}
