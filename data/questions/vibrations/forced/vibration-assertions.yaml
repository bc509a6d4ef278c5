title: Assertions and reasons on vibration
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: The amplitude at resonance is governed by the damping.
    reason: At resonance the spring force and the inertia force cancel.
    answer: explains
    why: At resonance $kX = m\omega^2X$, so only the damping force is left to balance the exciting force. The amplitude is then $F_0/(c\omega)$, which is set by the damping.
  - assertion: A hanging spring–mass system has the same frequency on the Moon as on the Earth.
    reason: A constant force only shifts the equilibrium position of a linear system.
    answer: explains
    why: The weight is balanced by the static deflection of the spring, so it drops out of the equation of motion. The frequency $\sqrt{k/m}$ is therefore independent of gravity.
  - assertion: Viscous damping lowers the frequency of free vibration.
    reason: Two springs in parallel are stiffer than either alone.
    answer: both-true
    why: Damping lowers the frequency by the factor $\sqrt{1 - \zeta^2}$, and springs in parallel have the stiffness $k_1 + k_2$. Damping does not alter the stiffness, so the second fact does not explain the first.
  - assertion: Soft springs are used to isolate a high-speed machine.
    reason: Soft springs raise the natural frequency.
    answer: reason-false
    why: Soft springs lower the natural frequency $\sqrt{k/m}$. This raises the frequency ratio well above $\sqrt{2}$, which is why they isolate the machine.
  - assertion: More damping always reduces the force transmitted to a foundation.
    reason: A damper dissipates energy.
    answer: assertion-false
    why: A damper does dissipate energy, but it also transmits force. Above a frequency ratio of $\sqrt{2}$, more damping increases the transmitted force.
  - assertion: A shaft can never be run safely above its first critical speed.
    reason: The deflection of a lightly damped shaft is large near its critical speed.
    answer: assertion-false
    why: The deflection is large only near the critical speed, and takes time to build up. A shaft taken quickly through that speed runs smoothly above it.
  - assertion: An overdamped system released from rest does not oscillate.
    reason: The roots of its characteristic equation are complex.
    answer: reason-false
    why: With $\zeta > 1$ the roots are real and negative, so the motion is a sum of decaying exponentials, without oscillation. Complex roots belong to an underdamped system.
