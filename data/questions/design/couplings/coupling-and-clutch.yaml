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
  Both pass torque from one shaft to another; they differ in whether the drive can be broken in service.

  A **coupling** is a permanent connection. A motor and its pump, for example, always turn together, and are separated
  only by stopping and unbolting them.

  A **clutch** can engage or disengage the driven shaft while the driver runs. This is how a car stops or changes
  gear without stopping its engine.
