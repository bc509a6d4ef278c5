title: Functions of the two kinds of piston ring
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Name the two kinds of piston ring, and state the function of each.
points:
  - of:
      - text: Compression rings seal the gas above the piston, and pass heat to the cylinder wall.
        terms: [compression, seal | leakage | sealing]
      - text: Oil rings scrape surplus lubricant from the wall.
        terms: [oil, scrape | scraper | control]
solution: |
  A piston must fit loosely enough to expand, so elastic rings close the gap around it.

  **Compression rings**, in the top grooves, are pressed on the wall by their own elasticity and by the gas behind
  them. They seal the gas in, and pass the piston's heat to the cooled wall.

  **Oil rings**, below them, scrape surplus oil back to the sump. This leaves a thin film for lubrication and keeps
  the rest from being burnt.
