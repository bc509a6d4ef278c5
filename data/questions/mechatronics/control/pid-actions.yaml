title: Effects of proportional, integral and derivative action
exams: [ese, rpsc]
difficulty: easy
level: recall
statements:
  about: the actions of a PID controller
  right:
    - text: Integral action removes the steady error after a step in the set point.
      why: Its output keeps changing until the error is zero.
      tag: offset
    - text: Derivative action amplifies high-frequency noise.
      why: Its gain rises with frequency.
      tag: noise
    - text: A higher proportional gain reduces the offset of a type 0 plant.
      why: The offset varies as $1/(1 + K)$.
      tag: gain
    - text: Moderate derivative action usually reduces overshoot.
      why: It adds damping.
      tag: damping
    - text: Strong integral action tends to make the response more oscillatory.
      why: It adds phase lag.
      tag: lag
  wrong:
    - text: Derivative action removes a constant offset.
      why: A constant error has no derivative.
      tag: offset
    - text: Derivative action smooths out measurement noise.
      why: It amplifies rapid changes.
      tag: noise
    - text: Proportional action alone gives a type 0 plant zero offset.
      why: It needs an error to give any output.
      tag: gain
    - text: Derivative action responds to the accumulated past error.
      why: It responds to the rate of change of the error.
      tag: damping
    - text: Integral action adds phase lead to the loop.
      why: It adds phase lag.
      tag: lag
solution: |
  A PID controller adds three terms, proportional to the present error, to its integral and to its rate of change.
  The effect of each action follows from what it responds to.
