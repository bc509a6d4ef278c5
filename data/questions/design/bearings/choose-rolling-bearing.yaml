title: Rolling bearings and their duties
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
text: Match each bearing with the duty to which it is best suited.
pairs:
  headings: [Bearing, Best suited to]
  of:
    - [Deep-groove ball, Radial load with light thrust in either direction at high speed, 'Point contact suits high speed, and the deep grooves take some thrust either way.']
    - [Angular-contact ball, Radial load with large one-way thrust at high speed, The inclined line of contact of the balls carries a large thrust in one direction.]
    - [Taper roller, Heavy radial load with heavy thrust at moderate speed, Line contact on conical races carries heavy radial and axial loads together.]
    - [Needle roller, Radial load where radial space is small, 'Long, thin rollers need very little radial space.']
    - [Self-aligning ball, A shaft that is misaligned with its housing, The spherical outer race lets the inner ring tilt with the shaft.]
    - [Thrust ball, Axial load alone, 'The races are normal to the axis, so they cannot carry radial load.']
