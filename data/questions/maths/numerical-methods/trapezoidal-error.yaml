title: Strips needed for a given error in the trapezoidal rule
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  n: {from: 2, to: 8, step: 1, exact: true}
  k: {from: 2, to: 6, step: 1, exact: true}
  least: {from: 2, to: 9, step: 1, exact: true}
  end: {from: 2, to: 6, step: 1, exact: true}
unprinted: [k, least]
spare: [end]
let:
  error: least * k^2 / 100
  target: least / 100
  ratio: error / target
  strips: n * sqrt(ratio)
text: |
  A quadratic polynomial is integrated from 0 to {{ end }} by the trapezoidal rule with {{ n }} equal strips.
  The result differs from the exact value by {{ error }}. Round-off error is negligible.
ask:
  strips:
    prompt: The minimum number of equal strips for which the error does not exceed {{ target }}
    tolerance: exact
    options_between: ['0', 12 * strips]
    slips:
      - value: n * k^2
        why: The error varies as the square of the strip width, not as its first power.
      - value: ceil(n * sqrt(k))
        why: That takes the error to vary as $h^4$, which holds for Simpson's rule; here it varies as $h^2$.
      - value: ceil(n * k^(2 / 3))
        why: That takes the error to vary as $h^3$, which holds for one strip; the total error varies as $h^2$.
      - value: k
        why: That is the factor by which the number of strips must grow.
      - value: n * (k - 1)
        why: That is the number of strips to be added.
solution: |
  With $n$ strips of width $h = (b - a)/n$ on $[a, b]$, the error is $(b - a)h^2f''/12$.
  For a quadratic $f''$ is constant, so the error is exactly
  proportional to $1/n^2$, whatever the interval. It must fall by the factor ${{ error }}/{{ target }} = {{ ratio }}$, so

  $$n = {{ n }} \times \sqrt{ {{ ratio }} } = {{ strips }}$$
examples:
  - source: numpy.trapezoid on a parabola scaled to give the stated error, with more and more strips.
    givens: {n: 2, k: 6, least: 8, end: 3}
    answers: {strips: 12}
