title: True stress and engineering stress
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: >
  Distinguish true stress from engineering stress. Why does the engineering stress of mild steel fall before fracture?
points:
  - heading: Definitions
    of:
      - text: Engineering stress is the load divided by the original area.
        terms: [original | initial]
      - text: True stress is the load divided by the actual area at that instant.
        terms: [actual | instantaneous | current]
  - heading: Fall before fracture
    of:
      - text: After the peak load a neck forms, and its area shrinks faster than the metal hardens.
        terms: [neck | necking]
      - text: The load therefore falls, but it is still divided by the original area.
        terms: [load | force, less | falls | falling | drops | decreases]
solution: |
  **Engineering stress** is the load divided by the original area. **True stress** is the load divided by the
  actual area at that instant. A bar thins as it stretches, so in tension the true stress is the greater.

  After the peak load a neck forms, whose area shrinks faster than the metal hardens, so less load is needed to go
  on stretching it. That falling load is still divided by the original area, so the engineering stress falls. The
  metal is not weakening: the true stress rises until fracture.
solution_figure: materials.behaviour.true_and_engineering
