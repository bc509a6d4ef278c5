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
  points: cuts * layers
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
        why: This counts every layer of every portion as a separate piece, but the layers are still joined in
          pairs at the folds.
      - value: cuts * layers
        why: That is the number of cuts in the unfolded length; the pieces are one more.
      - value: 2 * folds * cuts + 1
        why: Each fold doubles the number of layers; it does not add two.
      - value: cuts * layers / 2 + 1
        why: This takes $2^{ {{ folds }} - 1}$ layers, which is one fold too few.
      - value: cuts * layers + 2
        why: This adds one piece for each end, but the pieces of a single length exceed the cuts by one only.
      - value: 2 * cuts * layers + 1
        why: This takes $2^{ {{ folds }} + 1}$ layers, which is one fold too many.
      - value: (cuts - 1) * layers + 1
        why: This counts the gaps between the cuts instead of the cuts themselves.
solution: |
  Each fold doubles the number of layers, so {{ folds }} folds give $2^{ {{ folds }} } = {{ layers }}$ layers.
  Every cut passes through all the layers. When unfolded, the {{ thing }} is therefore a single length cut at
  ${{ cuts }} \times {{ layers }} = {{ points }}$ points.

  Each of these cuts adds one piece to the original one, so the number of pieces is
  ${{ points }} + 1 = {{ pieces }}$.
examples:
  - source: Following the unfolded length back and forth across the cuts.
    givens: {folds: 2, cuts: 8, thing: ribbon}
    answers: {pieces: 33}
