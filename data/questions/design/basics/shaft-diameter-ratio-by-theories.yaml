title: Ratio of shaft diameters by two failure theories
exams: [gate, ese]
difficulty: hard
level: multi-step
family: failure-theories
givens:
  multiple:
    of: [2, 3, 4]
    exact: true
  moment: {from: 100, to: 900, step: 10, unit: N·m}
let: {ratio: '(hypot(moment, multiple * moment) / sqrt(moment^2 + 0.75 * (multiple * moment)^2))^(1/3)'}
symbols: {M: moment}
text: A solid ductile shaft carries a steady bending moment $M$ and a torque ${{ multiple|num }} M$. For the same material and factor
  of safety, the Tresca theory requires a diameter $d_1$ and the von Mises theory $d_2$.
ask:
  ratio:
    prompt: The ratio $d_1/d_2$
    expression: ((4 + 4 * multiple^2) / (4 + 3 * multiple^2))^(1/6)
    slips:
      - {value: ((4 + 4 * multiple^2) / (4 + 3 * multiple^2))^(1/2), why: That is the ratio of the cubes of the diameters.}
      - {value: ((4 + 3 * multiple^2) / (4 + 4 * multiple^2))^(1/6), why: 'Tresca''s theory is the more cautious, so it needs the larger
          shaft.'}
      - {value: ((4 + 4 * multiple^2) / (4 + 3 * multiple^2))^(1/3), why: 'The equivalent moments are square roots, and that root is
          missing.'}
      - {value: ((4 + 3 * multiple^2) / (4 + 4 * multiple^2))^(1/2), why: That is the inverse ratio of the cubes of the diameters.}
solution: |
  By either theory $d^3$ is proportional to an equivalent moment: $\sqrt{M^2 + T^2}$ by Tresca, and $\sqrt{M^2 + 3T^2/4}$ by von Mises. With $T = {{ multiple|num }} M$,

  $$\frac{d_1}{d_2} = \left(\frac{4M^2 + 4T^2}{4M^2 + 3T^2}\right)^{1/6} = {{ ratio }}$$
examples:
  - source: Each diameter found by root-finding on the eigenvalues of the stress matrix.
    givens: {multiple: 4, moment: 780 N·m}
    answers: {ratio: 1.0457}
