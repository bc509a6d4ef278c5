title: The winning first move in a game of counters
exams: [gate]
difficulty: medium
level: insight
givens:
  counters: {from: 20, to: 90, step: 1, exact: true}
  most: {from: 5, to: 9, step: 1, exact: true}
let:
  block: most + 1
  take: counters % block
  rounds: counters // block
  rest: counters - take
require:
  - take > 0
text: |
  Two players take turns to remove counters from a pile of {{ counters }}. In each turn a player must
  remove at least 1 and at most {{ most }}. The player who removes the last counter wins.
ask:
  take:
    prompt: The number of counters that the first player must remove in the first turn to be certain of winning
    tolerance: exact
    options_between: ['0', block]
    slips:
      - value: counters % most
        why: This leaves a multiple of {{ most }}, but the pile left must be a multiple of {{ block }}.
      - value: take - 1
        why: This leaves one more than a multiple of {{ block }}, which wins only if taking the last counter
          loses.
      - value: most
        why: Removing the maximum does not leave a multiple of {{ block }}, so the opponent can leave one and
          win.
      - value: block - take
        why: This is the shortfall from the next multiple of {{ block }}; the excess over the previous
          multiple must be removed.
      - value: '1'
        why: Removing only one does not leave a multiple of {{ block }}, so the opponent can leave one and
          win.
solution: |
  If the opponent removes $k$ counters, where $1 \le k \le {{ most }}$, a player can always reply by removing
  ${{ block }} - k$. The pile then falls by exactly {{ block }} in each round. So a player who once leaves a
  multiple of {{ block }} can do so after every round, and finally leaves 0, taking the last counter.

  Since ${{ counters }} = {{ rounds }} \times {{ block }} + {{ take }}$, the first player must leave {{ rest }}
  counters, by removing {{ take }}.
examples:
  - source: Working back through the won and lost positions.
    givens: {counters: 29, most: 9}
    answers: {take: 9}
