title: Effects of proportional, integral and derivative action
exams: [ese, rpsc]
difficulty: easy
level: recall
statements:
  about: the actions of a PID controller
  right:
    - text: Integral action removes the steady-state error after a step in the set point.
      why: Its output keeps changing until the error is zero.
      tag: offset
    - text: Derivative action amplifies high-frequency noise.
      why: Differentiation multiplies the amplitude of a signal by its frequency, so rapid noise is magnified.
      tag: noise
    - text: A higher proportional gain reduces the offset of a type 0 plant.
      why: With a loop gain $K$, the offset after a unit step is $1/(1 + K)$, which falls as $K$ rises.
      tag: gain
    - text: Moderate derivative action usually reduces overshoot.
      why: It opposes rapid changes of the error, which adds damping.
      tag: damping
    - text: Strong integral action tends to make the response more oscillatory.
      why: An integrator adds phase lag, which reduces the stability margin of the loop.
      tag: lag
  wrong:
    - text: Derivative action removes a constant offset.
      why: The derivative of a constant error is zero, so this action gives no correction; integral action is needed.
      tag: offset
    - text: Derivative action smooths out measurement noise.
      why: Its output is proportional to the rate of change, so it amplifies rapid noise.
      tag: noise
    - text: Proportional action alone gives a type 0 plant zero offset.
      why: Its output is proportional to the error, so some error must remain to hold the plant at its new value.
      tag: gain
    - text: Derivative action responds to the accumulated past error.
      why: Derivative action responds to the rate of change of the error; it is integral action that accumulates it.
      tag: damping
    - text: Integral action adds phase lead to the loop.
      why: An integrator lags its input by 90°; it is derivative action that adds phase lead.
      tag: lag
