title: Facts on damping
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  To what is a viscous damping force proportional?:
    Velocity: It is $c\dot{x}$.
    Displacement: That is the spring force.
    Acceleration: That is the inertia force.
    Velocity squared: That is turbulent drag.
  What is the critical damping coefficient of a mass $m$ on a spring $k$?:
    $2\sqrt{km}$: It makes the characteristic roots equal.
    $\sqrt{km}$: That is half of it.
    $\sqrt{k/m}$: That is the natural frequency.
    $2\sqrt{k/m}$: That has the unit of frequency.
  For which damping ratio does a disturbed system oscillate?:
    '0.4': Only a ratio below one oscillates.
    '1': That is critical damping.
    '1.4': That is overdamped.
    '2': That is overdamped.
  How does the damped natural frequency compare with the undamped one?:
    It is lower: It has the factor $\sqrt{1 - \zeta^2}$.
    It is higher: Damping slows the motion.
    It is exactly equal: That holds for dry friction.
    It is twice as high: Damping slows the motion.
  How does the amplitude decay under dry friction?:
    Linearly: Each cycle loses the same amount.
    Exponentially: That holds for viscous damping.
    Parabolically: The loss per cycle is constant.
    It does not decay: Friction removes energy.
  The logarithmic decrement is the natural logarithm of which ratio?:
    Successive amplitudes on one side: That ratio is constant under viscous damping.
    Damped to undamped frequency: That is close to one.
    Actual to critical damping: That is the damping ratio.
    Dynamic to static deflection: That is the magnification.
  What is the SI unit of a viscous damping coefficient?:
    N·s/m: It is force per unit velocity.
    N/m: That is a stiffness.
    N·m/s: That is a power.
    N·s/m²: That is a viscosity.
  Which damping arises from friction within the material itself?:
    Hysteretic damping: The stress–strain curve forms a loop.
    Coulomb damping: That is between sliding surfaces.
    Viscous damping: That comes from a fluid.
    Eddy-current damping: That needs a magnetic field.
  Which part of a car's suspension is meant to dissipate energy?:
    Shock absorber: It forces oil through small holes.
    Coil spring: It stores energy.
    Anti-roll bar: It is a torsion spring.
    Wishbone: It guides the wheel.
  What is the part of a forced response that damping removes in time called?:
    Transient: It is the free vibration from the start.
    Steady state: That lasts as long as the force.
    Static deflection: That does not decay.
    Harmonic: That is a multiple of a frequency.
