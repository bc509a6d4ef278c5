title: A long sum of fractions with surds
exams: [gate]
difficulty: medium
level: insight
givens:
  low: {from: 2, to: 7, step: 1, exact: true}
  step: {from: 2, to: 5, step: 1, exact: true}
  rise: {from: 3, to: 16, step: 1, exact: true}
unprinted: [low, rise]
let:
  high: low + step * rise
  t0: low^2
  t1: t0 + step
  t2: t1 + step
  last: high^2
  before: last - step
  total: (high - low) / step
text: |
  In the following sum, the numbers under the roots rise in steps of {{ step }}.

  $$S = \frac{1}{\sqrt{ {{ t0 }} } + \sqrt{ {{ t1 }} }} + \frac{1}{\sqrt{ {{ t1 }} } + \sqrt{ {{ t2 }} }} + \cdots + \frac{1}{\sqrt{ {{ before }} } + \sqrt{ {{ last }} }}$$
ask:
  total:
    prompt: The value of $S$
    tolerance: exact
    options_between: ['0', 12 * total]
    slips:
      - value: high - low
        why: Rationalising each term leaves {{ step }} in its denominator.
      - value: (high + low) / step
        why: The first root is subtracted, not added.
      - value: (high - low) * step
        why: The step divides each difference; it does not multiply it.
      - value: (last - t0) / step
        why: That is the number of terms.
      - value: total / 2
        why: Each inner root cancels once, and nothing is to be halved.
solution: |
  Multiply each term above and below by the difference of its roots. It becomes that difference
  divided by {{ step }}, and all the inner roots cancel in the sum:

  $$S = \frac{\sqrt{ {{ last }} } - \sqrt{ {{ t0 }} }}{ {{ step }} } = \frac{ {{ high }} - {{ low }} }{ {{ step }} } = {{ total }}$$
examples:
  - source: Adding all the terms one by one.
    givens: {low: 2, step: 5, rise: 13}
    answers: {total: 13}
