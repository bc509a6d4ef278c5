title: Largest member of a list from its mean, median and mode
exams: [gate]
difficulty: medium
level: insight
givens:
  mode: {from: 2, to: 9, step: 1, exact: true}
  median: {from: 8, to: 18, step: 1, exact: true}
  average: {from: 12, to: 25, step: 1, exact: true}
let:
  total: 5 * average
  fourth: median + 1
  largest: total - 2 * mode - median - fourth
require:
  - median > mode
  - largest > fourth + 2
text: |
  A list of five positive integers has a mean of {{ average }}, a median of {{ median }} and a single mode
  of {{ mode }}.
ask:
  largest:
    prompt: The maximum possible value of the largest integer in the list
    tolerance: exact
    options_between: ['0', 12 * largest]
    slips:
      - value: largest + 1
        why: If the fourth number equalled the median, the list would have two modes.
      - value: largest + mode - 1
        why: The mode must occur twice, so the smallest number cannot be 1.
      - value: largest + fourth
        why: That is the sum of the two largest numbers.
      - value: ceil((largest + fourth + 1) / 2)
        why: That is the minimum possible value of the largest number.
      - value: largest - 1
        why: That takes the fourth number as 2 more than the median; 1 more is enough.
solution: |
  The five numbers add up to $5 \times {{ average }} = {{ total }}$. In ascending order the third is {{ median }}, so
  the mode, which is smaller and occurs at least twice, fills the first two places. The fourth must be as small as possible, but cannot equal the
  median (there would be two modes), so it is {{ fourth }}. The largest is
  ${{ total }} - 2 \times {{ mode }} - {{ median }} - {{ fourth }} = {{ largest }}$.
examples:
  - source: A search over all ordered lists.
    givens: {mode: 3, median: 17, average: 22}
    answers: {largest: 69}
