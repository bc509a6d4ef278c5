title: The core of a section
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: >
  What is the core of a column section? Give its extent for a rectangle and for a solid circle.
points:
  - of:
      - text: It is the region within which a compressive load causes no tension anywhere in the section.
        terms: [tension | tensile]
      - text: For a rectangle it is a rhombus whose diagonals are the middle thirds of the two axes.
        terms: [third | thirds | rhombus]
      - text: For a circle it is a concentric circle with a quarter of the diameter.
        terms: [quarter | fourth | d/4 | d/8]
solution: |
  It is the region within which a compressive load causes no tension anywhere in the section.

  For a rectangle it is a rhombus whose diagonals are the middle thirds of the two axes.

  For a circle it is a concentric circle with a quarter of the diameter.
