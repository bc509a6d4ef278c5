title: Fulcrum pin of a lever
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: On what basis is the fulcrum pin of a lever sized, and why is its hole bushed?
points:
  - of:
      - text: The pin is sized for a low bearing pressure, which retains the lubricant, and is then checked in shear and bending.
        terms: [bearing pressure | bearing stress]
      - text: The bush takes the wear and is cheap to replace.
        terms: [wear | replace | replaced]
solution: |
  The pin is a slowly rocking journal, and too high a pressure would squeeze out its lubricant. It is therefore
  sized for bearing pressure: the reaction is $R = p\,d\,l$, for a diameter $d$, length $l$ and allowable pressure
  $p$. It is then checked in shear and bending.

  Rubbing would in time enlarge a plain hole and spoil the lever. A soft bronze bush takes the wear instead, and is
  cheap to replace.
