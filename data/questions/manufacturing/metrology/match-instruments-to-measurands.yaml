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
  Each instrument turns a small change of size, form or angle into something that is easier to read. What it senses decides what it can measure.
