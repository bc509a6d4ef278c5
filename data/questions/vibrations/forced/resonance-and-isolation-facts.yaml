title: Facts on resonance, isolation and whirling
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  At what frequency does a linear system vibrate in the steady state under a harmonic force?:
    The forcing frequency: Damping removes the free vibration at the natural frequency, leaving only the motion that the force sustains at its own frequency.
    Its natural frequency: That belongs to the transient.
    The mean of the two: The frequencies do not mix.
    The difference of the two: That is the rate of beats.
  By what angle does the displacement lag the force at the undamped natural frequency?:
    90°: At this frequency the spring and inertia forces cancel, so the applied force is in phase with the velocity, which leads the displacement by 90°.
    0°: That holds at low frequency.
    45°: That is near a half-power point.
    180°: That holds at high frequency.
  What is the magnification factor at the undamped natural frequency?:
    $1/(2\zeta)$: The factor is $1/\sqrt{(1 - r^2)^2 + (2\zeta r)^2}$. At the frequency ratio $r = 1$ the first term vanishes, leaving $1/(2\zeta)$.
    $2\zeta$: That is its reciprocal.
    $1/\zeta^2$: The damping ratio is not squared.
    '1': That holds for a static force.
  Above what frequency ratio does a mounting reduce the transmitted force?:
    $\sqrt{2}$: Transmissibility is below one only when $(1 - r^2)^2 > 1$, whatever the damping. This needs a frequency ratio $r$ above $\sqrt2$.
    '1': Just above it the force is magnified.
    '0.5': The force is magnified there.
    $1/\sqrt{2}$: The force is magnified there.
  To what does the magnification factor tend at very high frequency?:
    Zero: The force reverses too quickly for the mass to follow, so the factor falls roughly as the inverse square of the frequency ratio.
    One: That holds at low frequency.
    Infinity: That holds at undamped resonance.
    Two: That holds for a sudden load.
  With which natural frequency does the whirling speed of a shaft coincide?:
    Transverse: Unbalance pulls the shaft sideways once in each revolution, so resonance comes when the speed equals the natural frequency of bending.
    Torsional: Whirling does not twist it.
    Longitudinal: Whirling does not stretch it.
    Acoustic: The air plays no part.
  How does the force of a rotating unbalance vary with the speed?:
    As its square: The unbalanced mass moves in a circle of radius $e$, which needs the force $me\omega^2$. Twice the speed gives four times the force.
    In proportion: That is the speed of the mass.
    As its cube: The force is $me\omega^2$.
    Inversely: It grows with speed.
  What results when two harmonic motions of nearly equal frequency are added?:
    Beats: The two motions drift in and out of phase, adding and cancelling in turn, so the amplitude beats at the difference of their frequencies.
    Whirling: That is the bending of a turning shaft.
    Critical damping: No energy is removed.
    Isolation: No force is blocked.
  Which instrument measures frequency with a set of tuned reeds?:
    Frahm tachometer: Each reed of a Frahm tachometer has a known natural frequency. The one that matches the vibration resonates and shows the reading.
    Stroboscope: It uses a flashing light.
    Dynamometer: It measures torque or force.
    Planimeter: It measures area.
  Which of these is a self-excited vibration?:
    Tool chatter: In chatter the tool's own vibration varies the chip thickness and so the cutting force, which feeds the vibration without any outside periodic force.
    Shaking from unbalance: That is forced.
    Ringing of a struck bell: That is free.
    Bouncing on a wavy road: That is forced.
