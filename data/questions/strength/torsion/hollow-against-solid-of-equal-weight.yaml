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
      - {value: (wider^2 - 1) / (wider^2 + 1), why: 'That is the inverse, the ratio of the twists under the same torque.'}
      - {value: wider^4 / (wider^2 - 1)^2, why: That leaves the bore out of the polar moment of the hollow shaft.}
      - {value: '1', why: Equal areas do not give equal polar moments.}
solution: |
  Let the hollow shaft have the diameters $D$ and $d$, and the solid shaft $d_s$. Equal weights mean equal areas, so $d_s^2 = D^2 - d^2$.
  The stiffness $GJ/L$ is proportional to the polar moment, so the ratio is

  $$\frac{D^4 - d^4}{d_s^4} = \frac{D^4 - d^4}{(D^2 - d^2)^2} = \frac{D^2 + d^2}{D^2 - d^2} = \frac{ {{ wider }}^2 + 1}{ {{ wider }}^2 - 1} = {{ ratio }}$$
examples:
  - source: Polar moments by numerical integration.
    givens: {wider: 3}
    answers: {ratio: 1.25}
