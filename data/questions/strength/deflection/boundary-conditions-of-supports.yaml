title: Match beam supports with their conditions
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
text: >
  Match each support or location on a beam with the conditions that hold there. No point load or couple is applied at any of these locations.
pairs:
  headings: [Location, Conditions]
  of:
    - [Fixed end, Zero deflection and zero slope, A fixed end can neither move nor rotate.]
    - [Pinned end, Zero deflection and zero moment, 'A pin prevents movement, but allows rotation and so applies no moment.']
    - [Free end, Zero moment and zero shear force, Nothing at a free end applies a force or a moment.]
    - ['Guided end, which slides without turning', Zero slope and zero shear force, 'A guide prevents rotation, but allows sliding and so applies no transverse force.']
    - [Internal hinge, 'Zero moment, with a jump in slope', 'A hinge transmits no moment, and lets the two sides rotate separately.']
