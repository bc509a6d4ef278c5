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
        why: The pile left must be a multiple of {{ block }}, not of {{ most }}.
      - value: take - 1
        why: That is the move when the player who takes the last counter loses.
      - value: most
        why: Taking as many as possible lets the opponent leave a multiple of {{ block }}.
      - value: block - take
        why: That is what the pile lacks of the next multiple of {{ block }}, not its excess.
      - value: '1'
        why: Taking as few as possible lets the opponent leave a multiple of {{ block }}.
solution: |
  Whatever one player takes, the other can make the two turns add up to {{ block }}. So a player who
  leaves a multiple of {{ block }} can do so every time, down to zero. The first player must take the
  remainder of {{ counters }} on division by {{ block }}, which is {{ take }}.
examples:
  - source: Working back through the won and lost positions.
    givens: {counters: 29, most: 9}
    answers: {take: 9}
