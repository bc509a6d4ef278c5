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
  In the following sum, the numbers under the square roots increase in steps of {{ step }}.

  $$S = \frac{1}{\sqrt{ {{ t0 }} } + \sqrt{ {{ t1 }} }} + \frac{1}{\sqrt{ {{ t1 }} } + \sqrt{ {{ t2 }} }} + \cdots + \frac{1}{\sqrt{ {{ before }} } + \sqrt{ {{ last }} }}$$
ask:
  total:
    prompt: The value of $S$
    tolerance: exact
    options_between: ['0', 12 * total]
    slips:
      - value: high - low
        why: That omits the denominator {{ step }}, which rationalising leaves in each term.
      - value: (high + low) / step if ((high + low) / step) % 1 == 0 else total
        why: That adds the first square root to the last; it must be subtracted.
      - value: (high - low) * step
        why: That multiplies by {{ step }}; rationalising puts {{ step }} in the denominator.
      - value: (last - t0) / step
        why: That is the number of terms.
      - value: total / 2 if (total / 2) % 1 == 0 else total
        why: That divides by twice the step; the denominator after rationalising is {{ step }}.
      - value: high
        why: That keeps only the last square root, leaving out the first one and the denominator {{ step }}.
      - value: high / step if high % step == 0 else total
        why: That keeps only the last square root; the first one does not cancel either.
solution: |
  Rationalise each term, by multiplying its numerator and denominator by the difference of the square roots:

  $$\frac{1}{\sqrt{n} + \sqrt{n + {{ step }} }} = \frac{\sqrt{n + {{ step }} } - \sqrt{n}}{(n + {{ step }}) - n} = \frac{\sqrt{n + {{ step }} } - \sqrt{n}}{ {{ step }} }$$

  In the sum, every square root except the first and the last occurs once with each sign, and cancels. Hence

  $$S = \frac{\sqrt{ {{ last }} } - \sqrt{ {{ t0 }} }}{ {{ step }} } = \frac{ {{ high }} - {{ low }} }{ {{ step }} } = {{ total }}$$
examples:
  - source: Adding all the terms one by one.
    givens: {low: 2, step: 5, rise: 13}
    answers: {total: 13}
