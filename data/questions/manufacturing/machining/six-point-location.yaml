title: The 3-2-1 principle of location
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
marks: 4
text: >
  Explain the 3-2-1 principle of locating a rectangular block in a fixture.
points:
  - of:
      - {text: A free body has six degrees of freedom., terms: [six degrees | 6 degrees | twelve | 12]}
      - {text: Three pins under the base stop one translation and two rotations., terms: [three pins | three points | three locators, base | bottom | primary]}
      - {text: Two pins on a side stop one translation and one rotation., terms: [two pins | two points | two locators, side | secondary]}
      - {text: One pin on the end stops the last translation., terms: [one pin | one point | one locator | single pin, end | tertiary | third]}
solution: |
  A free block has six degrees of freedom. Three pins under its base, not in line, stop one translation and two rotations. Two pins against a long side stop another translation and the third rotation. One pin against the end stops the last translation. Clamps then hold the block against the pins.
