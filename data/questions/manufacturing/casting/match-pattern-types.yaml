title: Match types of pattern with their uses
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
text: >
  Match each type of pattern with the work that it suits.
pairs:
  headings: [Pattern, Use]
  of:
    - [Sweep, Large axisymmetric mould shaped by a rotating board, 'A board cut to the profile generates a surface of revolution, so no full pattern is needed.']
    - [Skeleton, 'Very large one-off casting, with a ribbed frame to save timber', 'A solid pattern would be too costly, so a frame of ribs is filled with sand and levelled.']
    - [Loose-piece, Casting with a projection that would prevent withdrawal, 'The projection stays in the sand when the main pattern is drawn, and is removed afterwards.']
    - [Match-plate, 'Machine moulding, with the halves on opposite faces of one board', 'The plate carries the cope and drag halves in register, which suits rapid machine moulding.']
    - [Gated, 'Several small castings, with patterns joined by their runners', 'The gates and runners are part of the pattern, so one mould gives many castings without hand cutting.']
    - [Follow-board, 'Thin, fragile pattern that needs support during ramming', A board shaped to fit under the pattern keeps it from breaking as the sand is rammed.]
