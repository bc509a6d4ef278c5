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
      - {value: ((4 + 4 * multiple^2) / (4 + 3 * multiple^2))^(1/2), why: That is $(d_1/d_2)^3$; the cube root was not taken.}
      - {value: ((4 + 3 * multiple^2) / (4 + 4 * multiple^2))^(1/6), why: 'Tresca''s theory is the more conservative, so $d_1$ exceeds $d_2$; this is the inverse ratio.'}
      - {value: ((4 + 4 * multiple^2) / (4 + 3 * multiple^2))^(1/3), why: 'The equivalent moments are square roots, and that root is
          missing.'}
      - {value: ((4 + 3 * multiple^2) / (4 + 4 * multiple^2))^(1/2), why: 'That is $(d_2/d_1)^3$; the ratio is inverted, and the cube root was not taken.'}
solution: |
  At the surface, $\sigma = 32M/(\pi d^3)$ and $\tau = 16T/(\pi d^3)$. Each theory equates an equivalent stress to the same allowable stress $\sigma_a$.

  $$\text{Tresca:}\quad \sigma_a = \sqrt{\sigma^2 + 4\tau^2} = \frac{16}{\pi d_1^3}\sqrt{4M^2 + 4T^2}$$

  $$\text{von Mises:}\quad \sigma_a = \sqrt{\sigma^2 + 3\tau^2} = \frac{16}{\pi d_2^3}\sqrt{4M^2 + 3T^2}$$

  Equate the two, take the cube root, and put $T = {{ multiple|num }}M$:

  $$\frac{d_1}{d_2} = \left(\frac{4M^2 + 4T^2}{4M^2 + 3T^2}\right)^{1/6} = \left(\frac{4 + 4 \times {{ multiple|num }}^2}{4 + 3 \times {{ multiple|num }}^2}\right)^{1/6} = {{ ratio }}$$
examples:
  - source: Each diameter found by root-finding on the eigenvalues of the stress matrix.
    givens: {multiple: 4, moment: 780 N·m}
    answers: {ratio: 1.0457}
