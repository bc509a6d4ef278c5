title: Mean coefficient from the local one
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  n: {of: [3, 4, 5, 10], exact: true}
  length: {from: 0.2, to: 2, step: 0.01, unit: m}
let:
  ratio: 1 / (1 - 1 / n)
text: |
  The local heat transfer coefficient on an isothermal plate varies as $x^{-1/{{ n }} }$, where $x$ is the distance from
  the leading edge.
ask:
  ratio:
    prompt: The ratio of the mean coefficient over a length $L$ to the local coefficient at $x = L$
    expression: n / (n - 1)
    slips:
      - value: (n - 1) / n
        why: 'This is the ratio inverted; the coefficient falls along the plate, so its mean exceeds its value at $x = L$.'
      - value: n / (n + 1)
        why: 'This integrates $x^{1/{{ n }} }$; the exponent is negative.'
      - value: (n + 1) / n
        why: 'This multiplies by $1 + 1/{{ n }}$; integration divides by the new exponent, $1 - 1/{{ n }}$.'
      - value: '2'
        why: That holds when the coefficient varies as $x^{-1/2}$.
solution: |
  The mean is the integral of the local value divided by the length. With $h_x = Cx^{-1/{{ n }} }$,

  $$\bar h = \frac{1}{L}\int_0^L h_x\,dx = \frac{CL^{-1/{{ n }} }}{1 - 1/{{ n }} }$$

  The local value at $x = L$ is $h_L = CL^{-1/{{ n }} }$, so

  $$\frac{\bar h}{h_L} = \frac{1}{1 - 1/{{ n }} } = {{ ratio }}$$
examples:
  - source: The local coefficient integrated by quad.
    givens: {n: 3, length: 1.84 m}
    answers: {ratio: 1.5}
