title: Facts on resonance, isolation and whirling
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  At what frequency does a linear system vibrate in the steady state under a harmonic force?:
    The forcing frequency: Damping removes the free vibration at the natural frequency, leaving only the motion that the force sustains at its own frequency.
    Its natural frequency: Motion at the natural frequency is the transient, which dies out.
    The mean of the forcing and natural frequencies: In a linear system the free and forced motions simply add; no intermediate frequency arises.
    The beat frequency: Beats, at the difference of the forcing and natural frequencies, are seen only while the transient lasts.
  By what angle does the displacement lag the force at the undamped natural frequency?:
    90°: At this frequency the spring and inertia forces cancel, so the applied force is in phase with the velocity, which leads the displacement by 90°.
    0°: The lag is nearly 0° far below resonance, where the spring force dominates.
    45°: The lag is about 45° at the lower half-power point, just below resonance.
    180°: The lag approaches 180° far above resonance, where the inertia force dominates.
  What is the magnification factor at the undamped natural frequency?:
    $1/(2\zeta)$: The factor is $1/\sqrt{(1 - r^2)^2 + (2\zeta r)^2}$. At the frequency ratio $r = 1$ the first term vanishes, leaving $1/(2\zeta)$.
    $2\zeta$: This is the reciprocal; more damping reduces the amplitude, so $\zeta$ is in the denominator.
    $1/\zeta^2$: The term $(2\zeta)^2$ is under a square root, so the damping ratio appears to the first power.
    '1': The factor is 1 for a static force ($r = 0$), not at resonance.
  Above what frequency ratio does a mounting reduce the transmitted force?:
    $\sqrt{2}$: Transmissibility is below one only when $(1 - r^2)^2 > 1$, whatever the damping. This needs a frequency ratio $r$ above $\sqrt2$.
    '1': A ratio of 1 is resonance; between 1 and $\sqrt{2}$ the transmitted force still exceeds the applied force.
    '0.5': A ratio of 0.5 is below resonance, where the transmitted force exceeds the applied force and rises with frequency.
    $1/\sqrt{2}$: This inverts the ratio; at $r = 0.707$ the transmissibility is greater than 1.
  To what does the magnification factor tend at very high frequency?:
    Zero: The force reverses too quickly for the mass to follow, so the factor falls roughly as the inverse square of the frequency ratio.
    One: The factor tends to one at very low frequency, where the force acts almost statically.
    Infinity: The factor becomes infinite only at resonance in an undamped system.
    Two: A factor of two applies to a suddenly applied constant load, not to a harmonic force.
  With which natural frequency does the whirling speed of a shaft coincide?:
    Transverse: Unbalance pulls the shaft sideways once in each revolution, so resonance comes when the speed equals the natural frequency of bending.
    Torsional: Torsional vibration twists the shaft, whereas whirling bends it.
    Longitudinal: Longitudinal vibration stretches the shaft along its axis, whereas whirling bends it.
    Acoustic: Whirling depends on the shaft's mass and bending stiffness, not on any resonance of the air.
  How does the force of a rotating unbalance vary with the speed?:
    As its square: The unbalanced mass moves in a circle of radius $e$, which needs the force $me\omega^2$. Twice the speed gives four times the force.
    In proportion: It is the velocity $e\omega$ of the mass that is proportional to the speed; its acceleration is $e\omega^2$.
    As its cube: The centripetal acceleration is $e\omega^2$, so the power of the speed is 2 and not 3.
    Inversely: The force $me\omega^2$ increases with speed; it does not decrease.
  What results when two harmonic motions of nearly equal frequency are added?:
    Beats: The two motions drift in and out of phase, adding and cancelling in turn, so the amplitude beats at the difference of their frequencies.
    Whirling: Whirling is the bowing of a rotating shaft at its critical speed.
    Critical damping: Critical damping is a level of energy dissipation; adding two motions dissipates nothing.
    Isolation: Isolation is the reduction of a transmitted force by a flexible mounting.
  Which instrument measures frequency with a set of tuned reeds?:
    Frahm tachometer: Each reed of a Frahm tachometer has a known natural frequency. The one that matches the vibration resonates and shows the reading.
    Stroboscope: A stroboscope finds frequency with a flashing light that makes the motion appear stationary.
    Dynamometer: A dynamometer measures torque or force, not frequency.
    Planimeter: A planimeter measures the area of a diagram, not frequency.
  Which of these is a self-excited vibration?:
    Tool chatter: In chatter the tool's own vibration varies the chip thickness and so the cutting force, which feeds the vibration without any outside periodic force.
    Shaking from unbalance: Unbalance supplies a periodic force that exists independently of the vibration, so this is forced vibration.
    Ringing of a struck bell: After the blow no energy is supplied, so this is free vibration.
    Bouncing on a wavy road: The road imposes a periodic motion from outside, so this is forced vibration.
