title: Pieces from a ribbon that is folded and cut
exams: [gate]
difficulty: medium
level: insight
givens:
  folds: {from: 2, to: 6, step: 1, exact: true}
  cuts: {from: 2, to: 9, step: 1, exact: true}
  thing: {of: [ribbon, paper strip, length of tape, strip of foil, strip of cloth, strip of film]}
let:
  layers: 2^folds
  pieces: cuts * layers + 1
text: |
  A long {{ thing }} is folded in half, end to end, {{ folds }} times in succession. The folded bundle is then
  cut straight across its width at {{ cuts }} different places, none of them at an end.
ask:
  pieces:
    prompt: The number of separate pieces obtained
    tolerance: exact
    options_between: ['0', 12 * pieces]
    slips:
      - value: (cuts + 1) * layers
        why: The layers are still joined in pairs at the folds.
      - value: cuts * layers
        why: That is the number of cuts in the unfolded length; the pieces are one more.
      - value: 2 * folds * cuts + 1
        why: Each fold doubles the number of layers; it does not add two.
      - value: cuts * layers / 2 + 1
        why: That counts one fold too few.
      - value: cuts * layers + 2
        why: Opened out, it is one straight length, so the pieces exceed the cuts by one only.
solution: |
  The bundle has $2^{ {{ folds }} } = {{ layers }}$ layers, and each cut passes through all of them. Opened out,
  it is one length that has been cut at ${{ cuts }} \times {{ layers }}$ points. The number of pieces is one
  more than that, or {{ pieces }}.
examples:
  - source: Following the unfolded length back and forth across the cuts.
    givens: {folds: 2, cuts: 8, thing: ribbon}
    answers: {pieces: 33}
