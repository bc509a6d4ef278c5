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
  A solid wooden cube is cut completely through by {{ total }} different planes. Of these, {{ cuts[0] }}
  {% if cuts[0] == 1 %}is{% else %}are{% endif %} parallel to its top, {{ cuts[1] }} to its front
  and {{ cuts[2] }} to its side. The pieces are not moved between cuts.
ask:
  pieces:
    prompt: The number of pieces obtained
    tolerance: exact
    options_between: ['0', 12 * pieces]
    slips:
      - value: prod(cuts)
        why: This multiplies the numbers of cuts, but $n$ parallel cuts give $n + 1$ slices.
      - value: total + 1
        why: Adding one to the total number of cuts is correct only if all the cuts are parallel.
      - value: sum(slices)
        why: This adds the numbers of slices in the three directions; they must be multiplied.
      - value: 8 * prod(cuts)
        why: This takes $2n$ slices for $n$ parallel cuts, instead of $n + 1$.
      - value: 2^total
        why: This assumes that every cut doubles the pieces, but a cut does not pass through every piece.
      - value: slices[0] * slices[1]
        why: This omits the cuts parallel to the side.
      - value: prod(cuts + 2)
        why: This takes $n + 2$ slices for $n$ parallel cuts, by counting the two outer faces; it is $n + 1$.
solution: |
  A set of $n$ parallel cuts divides the cube into $n + 1$ slices. The three sets therefore give
  ${{ cuts[0] }} + 1 = {{ slices[0] }}$, ${{ cuts[1] }} + 1 = {{ slices[1] }}$ and
  ${{ cuts[2] }} + 1 = {{ slices[2] }}$ slices.

  Every slice in one direction is divided by all the cuts in the other two, so these numbers multiply. The
  number of pieces is ${{ slices[0] }} \times {{ slices[1] }} \times {{ slices[2] }} = {{ pieces }}$.
examples:
  - source: Splitting a numpy array along each axis in turn.
    givens: {cuts: [1, 6, 6]}
    answers: {pieces: 98}
