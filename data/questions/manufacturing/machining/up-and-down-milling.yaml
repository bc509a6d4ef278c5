title: Telling up milling from down milling
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
text: >
  The sketches P and Q show two ways of slab milling. The straight arrows give the feed of the work.
figure: manufacturing.cutting.two_milling_ways
pools:
  - prompt: Which statement is correct?
    right:
      - {text: 'In P, each tooth starts its cut at zero chip thickness.', why: P is up milling., tag: chip}
      - {text: 'In Q, the cutter tends to press the work on to the table.', why: Q is down milling., tag: force}
      - {text: Q needs a table drive that is free from backlash., why: The cutter pulls the work along., tag: backlash}
      - {text: Q usually gives the better finish on clean stock., why: The teeth do not rub before they cut., tag: finish}
    wrong:
      - {text: 'In Q, each tooth starts its cut at zero chip thickness.', why: In down milling the chip starts thick., tag: chip}
      - {text: 'In Q, the cutter tends to lift the work off the table.', why: It is up milling that lifts the work., tag: force}
      - {text: P is the more sensitive to backlash in the table screw., why: 'In P the cutter opposes the feed, and keeps the screw loaded.', tag: backlash}
      - {text: P is known as climb milling., why: 'Climb milling is down milling, Q.'}
      - {text: 'Q is preferred for castings with a hard, sandy skin.', why: In Q each tooth strikes the skin first.}
      - {text: 'In Q, the teeth rub more before they begin to cut.', why: Rubbing goes with the thin start of the chip in P., tag: finish}
solution: |
  In P the teeth move against the feed, which is up milling: the chip grows from zero, and the work tends to lift. In Q they move with the feed, which is down or climb milling: the chip starts thick, the work is pressed down and the finish is better, but any backlash lets the cutter snatch the table.
