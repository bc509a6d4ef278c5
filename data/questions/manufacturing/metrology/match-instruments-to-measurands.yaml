title: Match measuring instruments with their uses
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
text: >
  Match each instrument with what it measures and how.
pairs:
  headings: [Instrument, Measurement]
  of:
    - [Autocollimator, 'Small tilts, from a reflected parallel beam']
    - [Pneumatic comparator, 'Bore size, from the back pressure of a jet']
    - [Stylus profilometer, 'Roughness, from a traced diamond tip']
    - [Toolmaker's microscope, 'Thread form, from a magnified outline']
    - [Coordinate measuring machine, 'Hole positions, from probed points in space']
    - [Optical flat, 'Flatness, from interference fringes']
solution: |
  An autocollimator senses angle, and an air gauge the gap at its jets. A stylus records the fine profile, and a toolmaker's microscope shows the outline of a small part. A coordinate measuring machine fits features to probed points, and an optical flat shows contours as fringes.
