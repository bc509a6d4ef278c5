title: Total of an arithmetic progression
exams: [gate]
difficulty: easy
level: direct
givens:
  first: {from: 12, to: 30, step: 2, exact: true}
  step: {from: 2, to: 5, step: 1, exact: true}
  rows: {from: 12, to: 30, step: 1, exact: true}
let:
  last: first + (rows - 1) * step
  total: rows * (first + last) / 2
text: |
  A hall has {{ rows }} rows of seats. The first row has {{ first }} seats, and each row has {{ step }} more than
  the row in front of it.
ask:
  total:
    prompt: The total number of seats in the hall
    tolerance: exact
    options_between: ['0', 12 * total]
    slips:
      - value: rows * (first + last + step) / 2
        why: That takes the last term as $a + nd$; it is $a + (n - 1)d$.
      - value: rows * last
        why: That gives every row as many seats as the last.
      - value: total - last
        why: That leaves out the last row.
      - value: 2 * total
        why: That is $n(a + l)$; the sum of the progression is half of this.
      - value: rows * (last - first) / 2
        why: That counts only the seats beyond the length of the first row.
solution: |
  The numbers of seats form an arithmetic progression with first term $a = {{ first }}$, common difference $d = {{ step }}$ and
  $n = {{ rows }}$ terms. The last term is $l = a + (n - 1)d = {{ first }} + ({{ rows }} - 1) \times {{ step }} = {{ last }}$, and the sum is

  $$S = \frac{n(a + l)}{2} = \frac{ {{ rows }} \times ({{ first }} + {{ last }})}{2} = {{ total }}$$
examples:
  - source: Adding the rows one by one.
    givens: {first: 14, step: 5, rows: 26}
    answers: {total: 1989}
