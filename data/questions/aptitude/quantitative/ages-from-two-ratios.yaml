title: Present age from ratios at two times
exams: [gate]
difficulty: easy
level: multi-step
givens:
  ratios:
    exact: true
    rows:
      - {a: 2, b: 1, c: 3, d: 2}
      - {a: 3, b: 2, c: 4, d: 3}
      - {a: 4, b: 3, c: 5, d: 4}
      - {a: 5, b: 3, c: 3, d: 2}
      - {a: 3, b: 1, c: 2, d: 1}
      - {a: 5, b: 2, c: 2, d: 1}
      - {a: 7, b: 5, c: 4, d: 3}
  part: {from: 4, to: 14, step: 1, exact: true}
  ago: {from: 2, to: 8, step: 1, exact: true}
unprinted: [part]
let:
  span: part * (a * d - b * c) / (c - d)
  hence: span - ago
  then: a * part
  age: then + ago
  left: a * d - b * c
  right: span * (c - d)
require:
  - hence >= 2
  - then <= 50
text: |
  The ages of Leela and Mohan were in the ratio {{ a }} : {{ b }} exactly {{ ago }} years ago. They will be in
  the ratio {{ c }} : {{ d }} exactly {{ hence }} years from now.
ask:
  age:
    prompt: Leela's present age (in years)
    tolerance: exact
    options_between: ['0', 12 * age]
    slips:
      - value: then
        why: That is her age at the earlier time.
      - value: then + span
        why: That is her age at the later time.
      - value: b * part + ago
        why: That is Mohan's present age.
      - value: then - ago
        why: The years since the earlier time must be added, not subtracted.
      - value: a * hence * (c - d) / (a * d - b * c) + ago
        why: That takes the two ratios to be {{ hence }} years apart; they are {{ span }} years apart.
solution: |
  Let the ages {{ ago }} years ago be ${{ a }}x$ and ${% if b > 1 %}{{ b }}{% endif %}x$. The second ratio holds
  ${{ ago }} + {{ hence }} = {{ span }}$ years later, when each is {{ span }} years older:

  $$\frac{ {{ a }}x + {{ span }} }{ {% if b > 1 %}{{ b }}{% endif %}x + {{ span }} } = \frac{ {{ c }} }{ {{ d }} }$$

  Cross-multiplying and collecting terms, $({{ a }} \times {{ d }} - {{ b }} \times {{ c }})x = {{ span }}({{ c }} - {{ d }})$,
  so {% if left > 1 %}${{ left }}x = {{ right }}$ and {% endif %}$x = {{ part }}$.
  Leela was then ${{ a }} \times {{ part }} = {{ then }}$, so her present age is ${{ then }} + {{ ago }} = {{ age }}$ years.
examples:
  - source: A search over all pairs of whole ages.
    givens: {a: 3, b: 2, c: 4, d: 3, part: 10, ago: 7}
    answers: {age: 37}
