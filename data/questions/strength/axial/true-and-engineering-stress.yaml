title: True stress and engineering stress
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: >
  Distinguish true stress from engineering stress. Why does the engineering stress of mild steel fall before fracture?
points:
  - of:
      - text: Engineering stress is the load divided by the original area.
        terms: [original | initial]
      - text: True stress is the load divided by the actual area at that instant.
        terms: [actual | instantaneous | current]
      - text: After the peak a neck forms, and its area shrinks faster than the metal hardens, so the load falls.
        terms: [neck | necking]
solution: |
  Engineering stress is the load divided by the original area.

  True stress is the load divided by the actual area at that instant.

  After the peak a neck forms, and its area shrinks faster than the metal hardens, so the load falls.
