title: Kinematic pairs and their classification
exams: [ese, rpsc, diploma]
difficulty: medium
level: recall
family: kinematic-pairs
text: >
  What is a kinematic pair? Classify kinematic pairs by the nature of the contact (including contact with
  a flexible link), by the way in which contact is maintained, and by the relative motion. Give an example of each class.
points:
  - heading: Definition
    each: 1.5
    of:
      - text: Two links in contact, joined so that their relative motion is constrained.
        terms: [two, relative motion, constrained | definite | restricted]
  - heading: By contact
    of:
      - text: 'Lower pair: contact over a surface, as of a shaft in its bearing.'
        terms: [lower, surface | area]
      - text: 'Higher pair: contact along a line or at a point, as of a cam and its follower.'
        terms: [higher, line | point]
  - heading: By contact with a flexible link
    each: 0.5
    of:
      - text: 'Wrapping pair: a flexible link lies round another, as a belt does on a pulley.'
        terms: [wrapping, belt | chain | rope]
  - heading: By closure
    each: 0.5
    of:
      - text: 'Self-closed: held together by its shape, as a pin is in its hole.'
        terms: [self-closed | self closed | form-closed | form closed | closed pair, shape | mechanically | geometry | encloses]
      - text: 'Force-closed: held by a spring or by gravity, as a follower is on its cam.'
        terms: [force-closed | force closed | unclosed | open pair, spring | gravity | weight]
  - heading: By relative motion
    of:
      - {text: 'Sliding pair, such as a piston in its cylinder.', terms: [sliding | prismatic, piston | crosshead | guide | ram | tailstock]}
      - {text: 'Turning pair, such as a crankshaft in its bearing.', terms: [turning | revolute, bearing | pin | hinge]}
      - {text: 'Rolling pair, such as a wheel on a rail.', terms: [rolling, wheel | ball | roller]}
      - {text: 'Screw pair, such as a lead screw in its nut.', terms: [screw | helical, nut]}
      - {text: 'Spherical pair, such as a ball-and-socket joint.', terms: [spherical | globular, socket | mirror]}
solution: |
  A kinematic pair is two links in contact, joined so that their relative motion is constrained.

  | Basis | Class | Characteristic | Example |
  |---|---|---|---|
  | Contact | Lower | Contact over a surface | Shaft in its bearing |
  | | Higher | Contact along a line or at a point | Cam and follower |
  | | Wrapping | A flexible link lies round another | Belt on a pulley |
  | Closure | Self-closed | Held together by its shape | Pin in its hole |
  | | Force-closed | Held by a spring or by gravity | Follower on its cam |
  | Relative motion | Sliding | Translation along a line | Piston in its cylinder |
  | | Turning | Rotation about one axis | Crankshaft in its bearing |
  | | Rolling | One link rolls on the other | Wheel on a rail |
  | | Screw | Rotation with a proportional advance | Lead screw in its nut |
  | | Spherical | Rotation about a point | Ball-and-socket joint |
