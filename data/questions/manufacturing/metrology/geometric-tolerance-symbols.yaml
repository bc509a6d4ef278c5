title: Reading geometric tolerance symbols
exams: [gate, ese]
difficulty: easy
level: recall
givens:
  letters:
    rows:
      - {flatness: P, cylindricity: Q, concentricity: R, perpendicularity: S, circularity: none, runout: none}
      - {flatness: none, cylindricity: R, concentricity: P, perpendicularity: none, circularity: S, runout: Q}
      - {flatness: S, cylindricity: none, concentricity: none, perpendicularity: P, circularity: Q, runout: R}
      - {flatness: Q, cylindricity: S, concentricity: none, perpendicularity: R, circularity: none, runout: P}
      - {flatness: R, cylindricity: none, concentricity: Q, perpendicularity: none, circularity: P, runout: S}
      - {flatness: none, cylindricity: P, concentricity: S, perpendicularity: Q, circularity: R, runout: none}
text: >
  Four geometric tolerance symbols are shown.
figure: manufacturing.gauging.tolerance_symbols
pools:
  - prompt: Which statement is correct?
    right:
      - {text: '{{ flatness }} denotes flatness, and needs no datum.', why: 'The parallelogram is the symbol for flatness, a form tolerance.', tag: p, when: flatness != 'none'}
      - {text: '{{ cylindricity }} denotes cylindricity, and needs no datum.', why: 'A circle between two tangents is the symbol for cylindricity, a form tolerance.', tag: q, when: cylindricity != 'none'}
      - {text: '{{ concentricity }} denotes concentricity, and needs a datum.', why: 'Two concentric circles are the symbol for concentricity, which locates an axis from a datum axis.', tag: r, when: concentricity != 'none'}
      - {text: '{{ perpendicularity }} denotes perpendicularity, and needs a datum.', why: 'The inverted T is the symbol for perpendicularity, an orientation measured from a datum.', tag: s, when: perpendicularity != 'none'}
      - {text: '{{ circularity }} denotes circularity, and needs no datum.', why: 'A single circle is the symbol for circularity, a form tolerance.', tag: t, when: circularity != 'none'}
      - {text: '{{ runout }} denotes circular run-out, and needs a datum.', why: 'The sloping arrow is the symbol for circular run-out, measured as the part rotates about a datum axis.', tag: u, when: runout != 'none'}
    wrong:
      - {text: '{{ flatness }} denotes parallelism, and needs a datum.', why: The parallelogram denotes flatness., tag: p, when: flatness != 'none'}
      - {text: '{{ cylindricity }} denotes position, and needs a datum.', why: A circle between two tangents denotes cylindricity., tag: q, when: cylindricity != 'none'}
      - {text: '{{ concentricity }} denotes circularity, and needs no datum.', why: Two circles denote concentricity., tag: r, when: concentricity != 'none'}
      - {text: '{{ perpendicularity }} denotes perpendicularity, and needs no datum.', why: '{{ perpendicularity }} does denote perpendicularity, but this is an orientation and needs a datum.', tag: s, when: perpendicularity != 'none'}
      - {text: '{{ circularity }} denotes circularity, and needs a datum.', why: '{{ circularity }} does denote circularity, but this is a form tolerance and needs no datum.', tag: t, when: circularity != 'none'}
      - {text: '{{ runout }} denotes angularity, and needs a datum.', why: The sloping arrow denotes run-out., tag: u, when: runout != 'none'}
solution: |
  Form tolerances refer to the feature alone, and need no datum. Tolerances of orientation, location and run-out relate it to another feature, and need one.
