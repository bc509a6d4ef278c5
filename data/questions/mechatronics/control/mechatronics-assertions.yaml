title: Assertions and reasons on sensors and control
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A dummy gauge in an adjacent bridge arm compensates for temperature.
    reason: Equal changes of resistance in adjacent arms cancel in the output.
    answer: explains
    why: Temperature changes the active and dummy gauges equally. In adjacent arms these changes cancel, leaving only the effect of strain.
  - assertion: Negative feedback always makes a system stable.
    reason: Negative feedback can reduce sensitivity to changes in the plant.
    answer: assertion-false
    why: Feedback does reduce sensitivity, but with enough gain and phase lag the correction reinforces the error and the loop is unstable.
  - assertion: A stepper motor can position a load in open loop.
    reason: A stepper motor cannot lose steps under any load.
    answer: reason-false
    why: Counting pulses gives the position without feedback, but the motor loses steps if the load exceeds its pull-out torque.
  - assertion: A signal is low-pass filtered before it is sampled.
    reason: Components above half the sampling rate appear as false low frequencies.
    answer: explains
    why: The filter removes the components above half the sampling rate, which would otherwise be aliased to false low frequencies.
  - assertion: Integral action removes offset.
    reason: Derivative action amplifies noise.
    answer: both-true
    why: Offset is removed because the integral keeps growing until the error is zero; noise in the derivative term has no bearing on this.
  - assertion: A hydraulic drive is stiffer than a pneumatic one.
    reason: Oil has a lower bulk modulus than compressed air.
    answer: reason-false
    why: The bulk modulus of oil is far higher than that of air, which is why the hydraulic drive is stiffer.
