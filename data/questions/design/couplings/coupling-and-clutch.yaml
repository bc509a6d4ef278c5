title: A coupling compared with a clutch
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: How does a coupling differ from a clutch in its purpose?
points:
  - of:
      - text: A coupling is a permanent connection of two shafts, parted only by dismantling.
        terms: [permanent | permanently]
      - text: A clutch lets the operator engage or disengage the driven shaft while the driver runs.
        terms: [engage | disengage | disconnect]
solution: |
  A coupling is a permanent connection of two shafts, parted only by dismantling.

  A clutch lets the operator engage or disengage the driven shaft while the driver runs.
