title: Assertions and reasons on vibration
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: The amplitude at resonance is governed by the damping.
    reason: At resonance the spring force and the inertia force cancel.
    answer: explains
    why: Only the damping force is left to balance the excitation.
  - assertion: A hanging spring–mass system has the same frequency on the Moon as on the Earth.
    reason: A constant force only shifts the equilibrium position of a linear system.
    answer: explains
    why: Gravity drops out of the equation of motion.
  - assertion: Viscous damping lowers the frequency of free vibration.
    reason: Two springs in parallel are stiffer than either alone.
    answer: both-true
    why: The frequency falls by the factor $\sqrt{1 - \zeta^2}$, with no change of stiffness.
  - assertion: Soft springs are used to isolate a high-speed machine.
    reason: Soft springs raise the natural frequency.
    answer: reason-false
    why: They lower it, which raises the frequency ratio.
  - assertion: More damping always reduces the force passed to a foundation.
    reason: A damper dissipates energy.
    answer: assertion-false
    why: Above a frequency ratio of $\sqrt{2}$, it raises the transmitted force.
  - assertion: A shaft can never be run safely above its first critical speed.
    reason: The deflection of a lightly damped shaft is large near its critical speed.
    answer: assertion-false
    why: It may be taken quickly through that speed, and then runs smoothly.
  - assertion: An overdamped system released from rest does not oscillate.
    reason: The roots of its characteristic equation are complex.
    answer: reason-false
    why: They are real and negative.
