title: Facts on damping
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  To what is a viscous damping force proportional?:
    Velocity: A viscous damper shears a fluid, whose resistance grows with the rate of shearing, so the force is $c\dot{x}$.
    Displacement: That is the spring force.
    Acceleration: That is the inertia force.
    Velocity squared: That is turbulent drag.
  What is the critical damping coefficient of a mass $m$ on a spring $k$?:
    $2\sqrt{km}$: Oscillation just ceases when $ms^2 + cs + k = 0$ has equal roots. That needs $c^2 = 4km$, so $c = 2\sqrt{km}$.
    $\sqrt{km}$: That is half of it.
    $\sqrt{k/m}$: That is the natural frequency.
    $2\sqrt{k/m}$: That has the unit of frequency.
  For which damping ratio does a disturbed system oscillate?:
    '0.4': A system oscillates only when it is underdamped, with a ratio below 1. At 1 or more it creeps back to rest.
    '1': That is critical damping.
    '1.4': That is overdamped.
    '2': That is overdamped.
  How does the damped natural frequency compare with the undamped one?:
    It is lower: The damped frequency is $\omega_n\sqrt{1 - \zeta^2}$. The root is less than one, so damping makes each cycle take longer.
    It is higher: Damping slows the motion.
    It is exactly equal: That holds for dry friction.
    It is twice as high: Damping slows the motion.
  How does the amplitude decay under dry friction?:
    Linearly: Dry friction has a constant magnitude $F$, so each cycle loses the same amplitude, $4F/k$, and the peaks lie on a straight line.
    Exponentially: That holds for viscous damping.
    Parabolically: The loss per cycle is constant.
    It does not decay: Friction removes energy.
  The logarithmic decrement is the natural logarithm of which ratio?:
    Successive amplitudes on one side: Viscous damping shrinks the amplitude by the same factor in every cycle, so $\delta = \ln(x_1/x_2)$ is a constant that measures the damping.
    Damped to undamped frequency: That is close to one.
    Actual to critical damping: That is the damping ratio.
    Dynamic to static deflection: That is the magnification.
  What is the SI unit of a viscous damping coefficient?:
    N·s/m: The coefficient is force divided by velocity, so its unit is newtons divided by metres per second, or N·s/m.
    N/m: That is a stiffness.
    N·m/s: That is a power.
    N·s/m²: That is a viscosity.
  Which damping arises from friction within the material itself?:
    Hysteretic damping: Internal friction makes strain lag behind stress, so each cycle traces a hysteresis loop whose area is energy lost as heat.
    Coulomb damping: That is between sliding surfaces.
    Viscous damping: That comes from a fluid.
    Eddy-current damping: That needs a magnetic field.
  Which part of a car's suspension is meant to dissipate energy?:
    Shock absorber: The shock absorber forces oil through small holes, turning the energy of motion into heat. A spring only stores energy and returns it.
    Coil spring: It stores energy.
    Anti-roll bar: It is a torsion spring.
    Wishbone: It guides the wheel.
  What is the part of a forced response that damping removes in time called?:
    Transient: The response is a free vibration plus a steady forced one. Damping makes the free part die away, so it is called transient.
    Steady state: That lasts as long as the force.
    Static deflection: That does not decay.
    Harmonic: That is a multiple of a frequency.
