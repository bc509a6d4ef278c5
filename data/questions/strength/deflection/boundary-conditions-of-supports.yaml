title: Match beam supports with their conditions
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
text: >
  Match each place on a beam with the conditions that hold there. No point load or couple is applied at the place.
pairs:
  headings: [Place, Conditions]
  of:
    - [Fixed end, Zero deflection and zero slope]
    - [Pinned end, Zero deflection and zero moment]
    - [Free end, Zero moment and zero shear force]
    - ['Guided end, which slides without turning', Zero slope and zero shear force]
    - [Internal hinge, 'Zero moment, with a jump in slope']
solution: |
  A support that prevents a movement supplies the matching reaction. Where deflection is free at an end the shear
  force is zero, and where rotation is free the moment is zero. An internal hinge passes on shear but lets the two
  sides turn separately.
