title: Deflection from a test with the load elsewhere
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  test_load: {of: [4, 5, 8, 10], unit: kN}
  at_b: {from: 2, to: 5, step: 0.5, unit: mm}
  at_c: {from: 6, to: 9, step: 0.5, unit: mm}
  load_b: {from: 12, to: 24, step: 4, unit: kN}
  load_c: {of: [3, 6, 9], unit: kN}
let:
  deflection: (load_b * at_b + load_c * at_c) / test_load
text: >
  A load of {{ test_load }} at point A of a linearly elastic beam causes deflections of {{ at_b }} at B and {{ at_c }}
  at C. It is removed, and loads of {{ load_b }} at B and {{ load_c }} at C are applied together. All loads and
  deflections are downward.
ask:
  deflection:
    prompt: The deflection at A
    unit: mm
    decimals: 2
    slips:
      - {value: (load_b * at_c + load_c * at_b) / test_load, why: 'That pairs the load at B with the deflection measured at C, and the load at C with that at B.'}
      - {value: load_b * at_b / test_load, why: That counts the load at B only; the load at C also deflects A.}
      - {value: (load_b + load_c) * (at_b + at_c) / test_load, why: That multiplies the total load by the sum of both deflections per unit load; each load goes with its own only.}
      - {value: deflection / 2, why: 'That brings in the factor 1/2 of strain energy, which has no place in the reciprocal theorem.'}
solution: |
  By Maxwell's reciprocal theorem, a unit load at B deflects A as much as a unit load at A deflects B, and likewise
  for C. By superposition,

  $$\delta_A = {{ load_b|num }} \times \frac{ {{ at_b|num }} }{ {{ test_load|num }} } + {{ load_c|num }} \times \frac{ {{ at_c|num }} }{ {{ test_load|num }} } = {{ deflection }}$$
examples:
  - source: A cantilever model with B and C placed to match the test, then loaded afresh.
    givens: {test_load: 10 kN, at_b: 4.5 mm, at_c: 7 mm, load_b: 16 kN, load_c: 9 kN}
    answers: {deflection: 13.5 mm}
