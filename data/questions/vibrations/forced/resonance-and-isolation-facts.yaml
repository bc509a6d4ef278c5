title: Facts on resonance, isolation and whirling
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  At what frequency does a linear system vibrate in the steady state under a harmonic force?:
    The forcing frequency: The free vibration has died away.
    Its natural frequency: That belongs to the transient.
    The mean of the two: The frequencies do not mix.
    The difference of the two: That is the rate of beats.
  By what angle does the displacement lag the force at the undamped natural frequency?:
    90°: The force then balances the damping.
    0°: That holds at low frequency.
    45°: That is near a half-power point.
    180°: That holds at high frequency.
  What is the magnification factor at the undamped natural frequency?:
    $1/(2\zeta)$: Only the damping term remains.
    $2\zeta$: That is its reciprocal.
    $1/\zeta^2$: The damping ratio is not squared.
    '1': That holds for a static force.
  Above what frequency ratio does a mounting reduce the transmitted force?:
    $\sqrt{2}$: The transmissibility is one there for any damping.
    '1': Just above it the force is magnified.
    '0.5': The force is magnified there.
    $1/\sqrt{2}$: The force is magnified there.
  To what does the magnification factor tend at very high frequency?:
    Zero: Inertia keeps the mass almost still.
    One: That holds at low frequency.
    Infinity: That holds at undamped resonance.
    Two: That holds for a sudden load.
  With which natural frequency does the whirling speed of a shaft coincide?:
    Transverse: Whirling bends the shaft.
    Torsional: Whirling does not twist it.
    Longitudinal: Whirling does not stretch it.
    Acoustic: The air plays no part.
  How does the force of a rotating unbalance vary with the speed?:
    As its square: It is $me\omega^2$.
    In proportion: That is the speed of the mass.
    As its cube: The force is $me\omega^2$.
    Inversely: It grows with speed.
  What results when two harmonic motions of nearly equal frequency are added?:
    Beats: The amplitude swells and fades.
    Whirling: That is the bending of a turning shaft.
    Critical damping: No energy is removed.
    Isolation: No force is blocked.
  Which instrument measures frequency with a set of tuned reeds?:
    Frahm tachometer: The reed in resonance vibrates most.
    Stroboscope: It uses a flashing light.
    Dynamometer: It measures torque or force.
    Planimeter: It measures area.
  Which of these is a self-excited vibration?:
    Tool chatter: The motion itself creates the exciting force.
    Shaking from unbalance: That is forced.
    Ringing of a struck bell: That is free.
    Bouncing on a wavy road: That is forced.
