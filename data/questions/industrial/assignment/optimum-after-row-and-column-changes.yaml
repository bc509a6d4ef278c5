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
  The minimum cost of assigning {{ size }} workers to {{ size }} jobs, one to each, is ₹{{ old }}. One worker's cost for every job then rises by ₹{{ rise }}, and every worker's cost for one particular job falls by ₹{{ fall }}.
ask:
  best:
    prompt: The new minimum cost
    unit: rupees
    tolerance: exact
    slips:
      - value: old
        why: The best pairing is unchanged, but its cost is not.
      - value: old + size * (rise - fall)
        why: 'Each change was counted for every cell of its row or column, but an assignment uses only one cell of each.'
      - value: old - fall
        why: 'The rise was left out, but the costlier worker must still be given a job.'
      - value: old - rise + fall
        why: The signs of the changes are reversed.
      - value: old + rise + fall
        why: 'Both changes were added, but the fall in cost must be subtracted.'
solution: |
  The rise affects one whole row of the cost matrix, and the fall one whole column. Whatever the size of the matrix, every assignment uses exactly one cell of that row and one cell of that column. All totals therefore change by the same amount, and the same assignment remains optimal:

  $$\text{New cost} = \text{old cost} + \text{rise} - \text{fall} = {{ old }} + {{ rise }} - {{ fall }} = {{ best }}$$
examples:
  - source: A matrix with the optimum 120, changed and solved again with scipy.
    givens: {size: 4, old: 120, rise: 8, fall: 3}
    answers: {best: 125}
