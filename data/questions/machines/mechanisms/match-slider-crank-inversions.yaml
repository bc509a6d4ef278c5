title: Inversions of the slider-crank chain
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
family: inversions
text: Match each fixed link of the slider-crank chain with the mechanism that results.
pairs:
  headings: [Fixed link of the slider-crank chain, Mechanism]
  of:
    - [Cylinder (the slider's guide), Reciprocating engine]
    - [Crank, Whitworth quick-return mechanism]
    - [Connecting rod, Oscillating-cylinder engine]
    - [Slider, Hand pump]
  decoys: [Scotch yoke]
solution: |
  Fixing the guide gives the ordinary engine. Fixing the crank lets both its neighbours revolve, as in the
  Whitworth mechanism. Fixing the connecting rod makes the cylinder rock, and fixing the slider gives the hand
  pump.
