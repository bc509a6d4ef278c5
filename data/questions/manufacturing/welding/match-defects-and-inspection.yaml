title: Match weld defects with causes and tests
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
text: >
  Match each weld defect with its cause and a test that reveals it.
pairs:
  headings: [Defect, Cause and test]
  of:
    - [Undercut, Excess current melts a groove at the toe; visual inspection, 'The arc melts the edge of the plate without refilling it, and the groove is visible on the surface.']
    - [Porosity, Gas from damp electrodes is trapped; radiography, Moisture gives off gas that is trapped on freezing; the voids absorb fewer X-rays and show as dark spots.]
    - [Lack of fusion, Too little heat reaches the side wall; ultrasonic testing, 'The unmelted side wall leaves a flat, buried gap, which reflects ultrasound strongly.']
    - [Hot cracking, Sulphide films part as the bead freezes; dye penetrant, 'Films of low melting point are pulled apart by shrinkage; the cracks reach the surface, where dye can enter.']
    - [Lamellar tearing, Rolled-in inclusions open under through-thickness strain; ultrasonic testing, 'Shrinkage across the thickness opens flattened inclusions into buried, plane cracks that reflect ultrasound.']
    - [Slag inclusion, Poor cleaning between passes; radiography, 'Slag left on one pass is buried by the next; being less dense than the metal, it shows on a radiograph.']
