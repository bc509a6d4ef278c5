title: Resilience of a bar turned down over part of its length
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  part: {of: [2, 3, 4], exact: true}
let:
  volume: (1 / part) / 4
  rest: (1 - 1 / part) / 16
  ratio: volume + rest
text: >
  Two round bars have the same material and length. Bar A has a uniform diameter $2d$. Bar B has the diameter $d$ over
  {% if part == 2 %}half{% elif part == 3 %}one-third{% else %}one-quarter{% endif %} of its length and $2d$ over the rest. Each is pulled to the same maximum stress. Neglect stress
  concentration.
ask:
  ratio:
    prompt: The ratio of the strain energy in B to that in A
    expression: (part + 3) / (16 * part)
    slips:
      - {value: (part + 3) / part, why: 'That holds for equal loads, not for equal maximum stresses.'}
      - {value: (4 * part - 3) / (4 * part), why: That is the ratio of the volumes; the thick part is less stressed.}
      - {value: 1 / (4 * part), why: That counts the thin part of B only; the thick part also stores energy.}
      - {value: (part + 1) / (4 * part), why: That takes the thin part to have half the area; it has a quarter.}
solution: |
  Strain energy is $\sigma^2/(2E)$ times the volume. Let A have the volume $V$ and the stress $\sigma$, so that $U_A = \sigma^2V/(2E)$.

  The thin part of B has a quarter of the area and reaches the stress $\sigma$. It takes up $1/{{ part }}$ of the length, so its volume is $(1/4)(1/{{ part }})V$. The thick part carries
  the same load on four times the area, so its stress is $\sigma/4$. Its volume is $(1 - 1/{{ part }})V$. Hence

  $$\frac{U_B}{U_A} = \frac{1}{4 \times {{ part }} } + \frac{1}{4^2}\left(1 - \frac{1}{ {{ part }} }\right) = {{ ratio }}$$
examples:
  - source: Numerical integration of the energy density over both bars.
    givens: {part: 3}
    answers: {ratio: 0.125}
