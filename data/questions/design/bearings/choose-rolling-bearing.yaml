title: Rolling bearings and their duties
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
text: Match each bearing with the duty to which it is best suited.
pairs:
  headings: [Bearing, Best suited to]
  of:
    - [Deep-groove ball, Radial load with light thrust in either direction at high speed]
    - [Angular-contact ball, Radial load with large one-way thrust at high speed]
    - [Taper roller, Heavy radial load with heavy thrust at moderate speed]
    - [Needle roller, Radial load where radial space is small]
    - [Self-aligning ball, A shaft that is misaligned with its housing]
    - [Thrust ball, Axial load alone]
solution: |
  Balls suit high speeds, and rollers heavy loads. An inclined line of contact, as in angular-contact and taper bearings, takes large thrust in one direction; a deep groove takes light thrust in both. Needles save radial space, a spherical outer race allows misalignment, and a thrust ball bearing takes no radial load.
