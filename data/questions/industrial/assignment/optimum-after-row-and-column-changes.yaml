title: Optimum after a row and a column change
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  size:
    of: [4, 5, 6]
    exact: true
  old: {from: 120, to: 200, step: 10, exact: true}
  rise: {from: 6, to: 12, step: 1, exact: true}
  fall: {from: 2, to: 5, step: 1, exact: true}
let:
  best: old + rise - fall
spare: [size]
text: |
  The least cost of assigning {{ size }} workers to {{ size }} jobs, one to each, is {{ old }} rupees. One worker's cost for every job then rises by {{ rise }} rupees, and every worker's cost for one job falls by {{ fall }} rupees.
ask:
  best:
    prompt: The new least cost
    unit: rupees
    tolerance: exact
    slips:
      - value: old
        why: The best pairing is unchanged, but its cost is not.
      - value: old + size * (rise - fall)
        why: Only one cell of each row and column is used.
      - value: old - fall
        why: The dearer worker cannot be left out.
      - value: old - rise + fall
        why: The signs of the changes are reversed.
      - value: old + rise + fall
        why: The second change is a fall.
solution: |
  Every assignment uses exactly one cell of that row and one of that column. All totals change alike, so the same pairing stays best, at ${{ old }} + {{ rise }} - {{ fall }} = {{ best }}$.
examples:
  - source: A matrix with the optimum 120, changed and solved again with scipy.
    givens: {size: 4, old: 120, rise: 8, fall: 3}
    answers: {best: 125}
