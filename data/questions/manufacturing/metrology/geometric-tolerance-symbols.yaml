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
      - {text: 'P denotes flatness, and needs no datum.', why: A form tolerance refers to the feature alone., tag: p}
      - {text: 'Q denotes cylindricity, and needs no datum.', why: A form tolerance refers to the feature alone., tag: q}
      - {text: 'R denotes concentricity, and needs a datum.', why: The axis is located from a datum axis., tag: r}
      - {text: 'S denotes perpendicularity, and needs a datum.', why: An orientation is taken from a datum., tag: s}
      - {text: 'T denotes circularity, and needs no datum.', why: A form tolerance refers to the feature alone., tag: t}
      - {text: 'U denotes circular run-out, and needs a datum.', why: The part is turned about a datum axis., tag: u}
    wrong:
      - {text: 'P denotes parallelism, and needs a datum.', why: The parallelogram denotes flatness., tag: p}
      - {text: 'Q denotes position, and needs a datum.', why: A circle between two tangents denotes cylindricity., tag: q}
      - {text: 'R denotes circularity, and needs no datum.', why: Two circles denote concentricity., tag: r}
      - {text: 'S denotes perpendicularity, and needs no datum.', why: A feature must be perpendicular to something., tag: s}
      - {text: 'T denotes circularity, and needs a datum.', why: Circularity is a form tolerance., tag: t}
      - {text: 'U denotes angularity, and needs a datum.', why: The sloping arrow denotes run-out., tag: u}
solution: |
  P is flatness, Q cylindricity and T circularity: these control form, and need no datum. R is concentricity, S perpendicularity and U circular run-out: each relates the feature to a datum.
