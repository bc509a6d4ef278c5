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
      - {text: 'In P, each tooth starts its cut at zero chip thickness.', why: 'In up milling a tooth enters at the finished surface, where the chip has zero thickness, and leaves where it is thickest.', tag: chip}
      - {text: 'In Q, the cutter tends to press the work on to the table.', why: 'In down milling the teeth move downwards into the work, so the cutting force presses it on to the table.', tag: force}
      - {text: Q needs a table drive that is free from backlash., why: 'In down milling the cutting force acts along the feed, so any backlash lets the cutter pull the table forwards suddenly.', tag: backlash}
      - {text: Q usually gives the better finish on clean stock., why: 'In down milling each tooth starts at the full chip thickness, so it does not rub the surface before it cuts.', tag: finish}
    wrong:
      - {text: 'In Q, each tooth starts its cut at zero chip thickness and ends at the maximum.', why: In down milling the chip starts thick., tag: chip}
      - {text: 'In Q, the cutter tends to lift the work off the table.', why: It is up milling that lifts the work., tag: force}
      - {text: P is the more sensitive to backlash in the table screw., why: 'In P the cutter opposes the feed, and keeps the screw loaded.', tag: backlash}
      - {text: The method shown in P is known as climb milling., why: 'Climb milling is down milling, Q.'}
      - {text: 'Q is preferred for castings with a hard, sandy skin.', why: In Q each tooth strikes the skin first.}
      - {text: 'In Q, the teeth rub more before they begin to cut.', why: 'Rubbing occurs in up milling, P, where the chip starts from zero thickness.', tag: finish}
solution: |
  In P the teeth move against the feed, which is up milling. In Q they move with the feed, which is down (climb) milling.
