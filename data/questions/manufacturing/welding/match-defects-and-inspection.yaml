title: Match weld defects with causes and tests
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
text: >
  Match each weld defect with its cause and a test that reveals it.
pairs:
  headings: [Defect, Cause and test]
  of:
    - [Undercut, Excess current melts a groove at the toe; visual inspection]
    - [Porosity, Gas from damp electrodes is trapped; radiography]
    - [Lack of fusion, Too little heat reaches the side wall; ultrasonic testing]
    - [Hot cracking, Sulphide films part as the bead freezes; dye penetrant]
    - [Lamellar tearing, Rolled-in inclusions open under through-thickness strain; ultrasonic testing]
    - [Slag inclusion, Poor cleaning between passes; radiography]
solution: |
  The test is chosen from where a defect lies and from its shape. Surface defects are found by eye or by
  penetrant, buried volumes by radiography, and buried planes by the ultrasound that they reflect.
