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
  Compression rings seal the gas above the piston, and pass heat to the cylinder wall.

  Oil rings scrape surplus lubricant from the wall.
