title: Largest eigenvalue from the trace and the determinant
exams: [gate, ese]
difficulty: medium
level: multi-step
family: eigenvalue-sum
givens:
  known: {from: 2, to: 6, step: 1, exact: true}
  low: {from: 1, to: 5, step: 1, exact: true}
  high: {from: 6, to: 14, step: 1, exact: true}
unprinted: [high, low]
let:
  trace: known + low + high
  det: known * low * high
  rest: trace - known
  product: det / known
  largest: (rest + sqrt(rest^2 - 4 * product)) / 2
require:
  - high > known
text: |
  A $3 \times 3$ matrix has trace {{ trace }} and determinant {{ det }}. One of its eigenvalues
  is {{ known }}.
ask:
  largest:
    prompt: The largest eigenvalue of the matrix
    tolerance: exact
    options_between: ['0', 12 * largest]
    slips:
      - value: rest
        why: That is the sum of the other two eigenvalues.
      - value: product
        why: That is the product of the other two eigenvalues.
      - value: low
        why: That is the smaller of the other two eigenvalues.
      - value: high - low
        why: That is the difference of the other two eigenvalues.
      - value: 2 * high
        why: That omits the 2 in the denominator of the quadratic formula.
solution: |
  The eigenvalues add up to the trace and multiply to the determinant. The other two therefore have
  the sum ${{ trace }} - {{ known }} = {{ rest }}$ and the product ${{ det }}/{{ known }} = {{ product }}$. They are the roots
  of $\lambda^2 - {{ rest }}\lambda + {{ product }} = (\lambda - {{ low }})(\lambda - {{ high }}) = 0$. Of the three eigenvalues
  {{ known }}, {{ low }} and {{ high }}, the largest is {{ largest }}.
examples:
  - source: A search over whole numbers for the other two eigenvalues.
    givens: {known: 2, low: 5, high: 12}
    answers: {largest: 12}
