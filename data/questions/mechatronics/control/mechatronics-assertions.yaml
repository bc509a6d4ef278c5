title: Assertions and reasons on sensors and control
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A dummy gauge in an adjacent bridge arm compensates for temperature.
    reason: Equal changes of resistance in adjacent arms cancel in the output.
    answer: explains
    why: Both gauges change alike with temperature.
  - assertion: Negative feedback always makes a system stable.
    reason: Negative feedback can reduce sensitivity to changes in the plant.
    answer: assertion-false
    why: With enough gain and phase lag, the loop is unstable.
  - assertion: A stepper motor can position a load in open loop.
    reason: A stepper motor cannot lose steps under any load.
    answer: reason-false
    why: It loses steps when overloaded.
  - assertion: A signal is low-pass filtered before it is sampled.
    reason: Components above half the sampling rate appear as false low frequencies.
    answer: explains
    why: The filter prevents this aliasing.
  - assertion: Integral action removes offset.
    reason: Derivative action amplifies noise.
    answer: both-true
    why: Offset goes because the integral grows until the error is zero.
  - assertion: A hydraulic drive is stiffer than a pneumatic one.
    reason: Oil has a lower bulk modulus than compressed air.
    answer: reason-false
    why: Its bulk modulus is far higher.
