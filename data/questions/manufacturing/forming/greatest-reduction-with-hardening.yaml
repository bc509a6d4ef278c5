title: Limit of one drawing pass with strain hardening
exams: [gate, ese]
difficulty: medium
level: insight
family: drawing-limit
givens:
  exponent: {from: 0.1, to: 0.5, step: 0.05}
let:
  area_ratio: exp(exponent + 1)
  reduction: (area_ratio - 1) / area_ratio
symbols: {n: exponent}
text: >
  An annealed wire with the flow curve $\sigma = K\varepsilon^n$ is drawn through one die, with no friction, redundant work or back tension.
ask:
  reduction:
    prompt: The maximum fractional reduction in area
    expression: 1 - exp(-(n + 1))
    slips:
      - {value: 1 - exp(-n), why: That is the reduction at necking in a tensile test.}
      - {value: 1 - exp(-1), why: That holds for a metal that does not harden.}
      - {value: 1 - exp(-1 / (n + 1)), why: 'This inverts the limiting strain, taking $1/(n + 1)$ in place of $n + 1$.'}
      - {value: 1 - exp(-(n + 1) / 2), why: That is the fractional reduction in diameter.}
solution: |
  With no losses, the drawing stress equals the plastic work per unit volume:

  $$\sigma_d = \int_0^\varepsilon K\varepsilon^n\,d\varepsilon = \frac{K\varepsilon^{n+1} }{n + 1}$$

  The drawn wire must not yield, so at the limit $\sigma_d$ equals its flow stress $K\varepsilon^n$. This gives $\varepsilon = n + 1$. For a reduction in area $r$, $\varepsilon = \ln[1/(1 - r)]$, so $r = {{ reduction }}$.
examples:
  - source: Root search for the reduction at which the integrated work equals the exit flow stress.
    givens: {exponent: 0.3}
    answers: {reduction: 0.7274682}
