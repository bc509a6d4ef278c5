title: Match types of pattern with their uses
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
text: >
  Match each type of pattern with the work that it suits.
pairs:
  headings: [Pattern, Use]
  of:
    - [Sweep, Large axisymmetric mould shaped by a rotating board]
    - [Skeleton, 'Very large one-off casting, with a ribbed frame to save timber']
    - [Loose-piece, Casting with a projection that would prevent withdrawal]
    - [Match-plate, 'Machine moulding, with the halves on opposite faces of one board']
    - [Gated, 'Several small castings, with patterns joined by their runners']
    - [Follow-board, 'Thin, fragile pattern that needs support during ramming']
solution: |
  A pattern must leave the sand without damaging the mould. Its type is chosen from the size and shape of the
  casting and the number required.
