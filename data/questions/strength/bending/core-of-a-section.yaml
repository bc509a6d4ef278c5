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
  A load $P$ at an eccentricity $e$ causes a direct compression $P/A$ and a bending stress $Pe/Z$. The core is the
  region within which the load causes no tension anywhere, which needs $e \le Z/A$. This matters in masonry, which
  cracks when pulled.

  For a rectangle, $Z/A = b/6$ on either side of the centre, where $b$ is the side along $e$. The core is a rhombus
  whose diagonals are the middle thirds of the axes.

  For a circle, $Z/A = d/8$, so the core is a concentric circle with a quarter of the diameter.
