title: Stepper and servo motors compared
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: |
  How do a stepper motor and a servomotor each achieve a commanded position?
points:
  - each: 1
    of:
      - text: A stepper turns a fixed angle for each pulse.
        terms: [pulse | pulses]
      - text: A servomotor uses feedback to remove the error.
        terms: [feedback | closed loop | encoder]
solution: |
  A stepper motor turns through a fixed angle for each pulse, so the number of pulses sent sets its position in open loop. A servomotor uses feedback: a sensor measures its position, the controller compares this with the command, and the motor is driven until the error is zero.
