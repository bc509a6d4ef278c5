title: Purpose of clearance in a journal bearing
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Give two reasons for leaving a clearance between a journal and its bearing.
points:
  - of:
      - text: It leaves room for the wedge-shaped oil film that carries the load.
        terms: [film | wedge | oil | lubricant]
      - text: It allows for thermal expansion and small errors of manufacture.
        terms: [expansion | errors | misalignment]
solution: |
  **To form the film.** With a clearance, the journal sits slightly off centre and the gap narrows like a wedge.
  Rotation drags oil into this wedge and builds the pressure that lifts the journal off the metal.

  **To prevent seizure.** The journal heats up in service, and no shaft is perfectly round or aligned. The gap takes
  up this thermal expansion and these errors, which would otherwise make it bind.
