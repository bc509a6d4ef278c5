title: Pieces of a block after cuts in three directions
exams: [gate]
difficulty: easy
level: direct
givens:
  cuts: {from: 1, to: 7, step: 1, length: 3, exact: true}
let:
  total: sum(cuts)
  slices: cuts + 1
  pieces: prod(slices)
text: |
  A cubical block of cheese is cut right through by {{ total }} different planes. Of these, {{ cuts[0] }}
  {% if cuts[0] == 1 %}is{% else %}are{% endif %} parallel to its top, {{ cuts[1] }} to its front
  and {{ cuts[2] }} to its side. The pieces are not moved between cuts.
ask:
  pieces:
    prompt: The number of pieces obtained
    tolerance: exact
    options_between: ['0', 12 * pieces]
    slips:
      - value: prod(cuts)
        why: Parallel cuts make one more slice than there are cuts.
      - value: total + 1
        why: That holds only if all the cuts are parallel.
      - value: sum(slices)
        why: The numbers of slices in the three directions multiply.
      - value: 8 * prod(cuts)
        why: A further parallel cut adds one slice, not two.
      - value: 2^total
        why: A cut does not pass through every piece.
solution: |
  Parallel cuts make one more slice than there are cuts, and the three directions divide each other.
  The number of pieces is ${{ slices[0] }} \times {{ slices[1] }} \times {{ slices[2] }} = {{ pieces }}$.
examples:
  - source: Splitting a numpy array along each axis in turn.
    givens: {cuts: [1, 6, 6]}
    answers: {pieces: 98}
