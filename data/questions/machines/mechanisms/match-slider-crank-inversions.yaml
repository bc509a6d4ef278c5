title: Inversions of the slider-crank chain
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
family: inversions
text: Match each fixed link of the slider-crank chain with the mechanism that results.
pairs:
  headings: [Fixed link of the slider-crank chain, Mechanism]
  of:
    - [Cylinder (the slider's guide), Reciprocating engine, 'With the cylinder fixed, the crank revolves and the piston reciprocates, as in an engine.']
    - [Crank, Whitworth quick-return mechanism, 'With the crank fixed, both adjacent links revolve, the slotted one at a varying speed, which gives the quick return.']
    - [Connecting rod, Oscillating-cylinder engine, 'With the connecting rod fixed, the cylinder oscillates about the former gudgeon pin as the crank revolves.']
    - [Slider, Hand pump, 'With the slider fixed, its guide reciprocates through it as the pump rod, driven by an oscillating handle.']
  decoys: [Scotch yoke]
