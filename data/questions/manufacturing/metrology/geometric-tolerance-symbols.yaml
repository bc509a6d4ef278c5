title: Reading geometric tolerance symbols
exams: [gate, ese]
difficulty: easy
level: recall
text: >
  Six geometric tolerance symbols are shown.
figure: manufacturing.gauging.tolerance_symbols
pools:
  - prompt: Which statement is correct?
    right:
      - {text: 'P denotes flatness, and needs no datum.', why: 'The parallelogram is the symbol for flatness, a form tolerance.', tag: p}
      - {text: 'Q denotes cylindricity, and needs no datum.', why: 'A circle between two tangents is the symbol for cylindricity, a form tolerance.', tag: q}
      - {text: 'R denotes concentricity, and needs a datum.', why: 'Two concentric circles are the symbol for concentricity, which locates an axis from a datum axis.', tag: r}
      - {text: 'S denotes perpendicularity, and needs a datum.', why: 'The inverted T is the symbol for perpendicularity, an orientation measured from a datum.', tag: s}
      - {text: 'T denotes circularity, and needs no datum.', why: 'A single circle is the symbol for circularity, a form tolerance.', tag: t}
      - {text: 'U denotes circular run-out, and needs a datum.', why: 'The sloping arrow is the symbol for circular run-out, measured as the part rotates about a datum axis.', tag: u}
    wrong:
      - {text: 'P denotes parallelism, and needs a datum.', why: The parallelogram denotes flatness., tag: p}
      - {text: 'Q denotes position, and needs a datum.', why: A circle between two tangents denotes cylindricity., tag: q}
      - {text: 'R denotes circularity, and needs no datum.', why: Two circles denote concentricity., tag: r}
      - {text: 'S denotes perpendicularity, and needs no datum.', why: 'S does denote perpendicularity, but this is an orientation and needs a datum.', tag: s}
      - {text: 'T denotes circularity, and needs a datum.', why: 'T does denote circularity, but this is a form tolerance and needs no datum.', tag: t}
      - {text: 'U denotes angularity, and needs a datum.', why: The sloping arrow denotes run-out., tag: u}
solution: |
  Form tolerances refer to the feature alone, and need no datum. Tolerances of orientation, location and run-out relate it to another feature, and need one.
