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
  Balls touch their races at points and suit high speeds; rollers touch along lines and carry heavier loads. The
  shape of the races decides the direction of the load that a bearing can take.
