title: Stiffness of a hollow and a solid shaft of equal weight
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: hollow-against-solid
givens:
  wider: {of: [2, 3, 4], exact: true}
let:
  solid_square: wider^2 - 1
  ratio: (wider^4 - 1) / solid_square^2
text: >
  A hollow shaft and a solid shaft have the same material, length and weight. The outside diameter of the hollow shaft
  is {{ wider }} times its bore.
ask:
  ratio:
    prompt: The ratio of the torsional stiffness of the hollow shaft to that of the solid shaft
    expression: (wider^2 + 1) / (wider^2 - 1)
    slips:
      - {value: (wider^4 - 1) / wider^4, why: That holds for equal outside diameters.}
      - {value: (wider^2 - 1) / (wider^2 + 1), why: That is the ratio of the twists under one torque.}
      - {value: wider^4 / (wider^2 - 1)^2, why: The bore must be taken from the polar moment.}
      - {value: '1', why: Equal areas do not give equal polar moments.}
solution: |
  Equal weights make the square of the solid diameter $D^2 - d^2$. Stiffness follows the polar moment, so the ratio is
  $(D^4 - d^4)/(D^2 - d^2)^2 = ({{ wider }}^2 + 1)/({{ wider }}^2 - 1) = {{ ratio }}$.
examples:
  - source: Polar moments by numerical integration.
    givens: {wider: 3}
    answers: {ratio: 1.25}
