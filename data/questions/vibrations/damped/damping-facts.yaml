title: Facts on damping
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  To what is a viscous damping force proportional?:
    Velocity: A viscous damper shears a fluid, whose resistance grows with the rate of shearing, so the force is $c\dot{x}$.
    Displacement: It is the spring force, $kx$, that is proportional to displacement.
    Acceleration: It is the inertia force, $m\ddot{x}$, that is proportional to acceleration.
    Velocity squared: A force proportional to the square of the velocity arises in turbulent drag, not in viscous flow.
  What is the critical damping coefficient of a mass $m$ on a spring of stiffness $k$?:
    $2\sqrt{km}$: Oscillation just ceases when $ms^2 + cs + k = 0$ has equal roots. That needs $c^2 = 4km$, so $c = 2\sqrt{km}$.
    $\sqrt{km}$: This drops the factor 2, and gives a damping ratio of only 0.5.
    $\sqrt{k/m}$: This is the natural frequency $\omega_n$; the critical coefficient is $2m\omega_n$.
    $2\sqrt{k/m}$: This is $2\omega_n$; it must be multiplied by the mass to give a damping coefficient.
  For which damping ratio does a disturbed system oscillate?:
    '0.4': A system oscillates only when it is underdamped, with a ratio below 1. At 1 or more it returns to rest without oscillating.
    '1': A ratio of 1 is critical damping, the least damping at which there is no oscillation.
    '1.4': A ratio above 1 means overdamping; the system returns slowly, without oscillating.
    '2': A ratio above 1 means overdamping; the system returns slowly, without oscillating.
  With viscous damping, how does the damped natural frequency compare with the undamped one?:
    It is lower: The damped frequency is $\omega_n\sqrt{1 - \zeta^2}$. The root is less than one, so damping makes each cycle take longer.
    It is higher: The factor $\sqrt{1 - \zeta^2}$ is less than 1, so damping cannot raise the frequency.
    It is exactly equal: The frequency is unchanged by dry (Coulomb) friction, but viscous damping lowers it.
    It is twice as high: Damping adds no stiffness; it multiplies the frequency by $\sqrt{1 - \zeta^2}$, which is less than 1.
  How does the amplitude decay under dry friction?:
    Linearly: Dry friction has a constant magnitude $F$, so each cycle loses the same amplitude, $4F/k$, and the peaks lie on a straight line.
    Exponentially: Exponential decay occurs with viscous damping, whose force falls as the motion dies away.
    Parabolically: A parabolic decay needs a loss that changes from cycle to cycle; with dry friction the loss is constant.
    It does not decay: Friction does work against the motion in every cycle, so the amplitude must fall.
  The logarithmic decrement is the natural logarithm of which ratio?:
    Successive amplitudes on one side: Viscous damping shrinks the amplitude by the same factor in every cycle, so $\delta = \ln(x_1/x_2)$ is a constant that measures the damping.
    Damped to undamped frequency: The ratio of the frequencies is $\sqrt{1 - \zeta^2}$; the decrement compares amplitudes.
    Actual to critical damping: The ratio of actual to critical damping is the damping ratio $\zeta$.
    Dynamic to static deflection: The ratio of dynamic to static deflection is the magnification factor of a forced vibration.
  What is the SI unit of a viscous damping coefficient?:
    N·s/m: The coefficient is force divided by velocity, so its unit is newtons divided by metres per second, or N·s/m.
    N/m: N/m is force per unit displacement, the unit of stiffness.
    N·m/s: N·m/s is force multiplied by velocity, the unit of power.
    N·s/m²: N·s/m² is the unit of the dynamic viscosity of the fluid, not of the damper's coefficient.
  Which damping arises from friction within the material itself?:
    Hysteretic damping: Internal friction makes strain lag behind stress, so each cycle traces a hysteresis loop whose area is energy lost as heat.
    Coulomb damping: Coulomb damping comes from dry friction between two sliding surfaces.
    Viscous damping: Viscous damping comes from the shearing of a fluid around the moving part.
    Eddy-current damping: Eddy-current damping comes from currents induced in a conductor moving in a magnetic field.
  Which part of a car's suspension is meant to dissipate energy?:
    Shock absorber: The shock absorber forces oil through small holes, turning the energy of motion into heat. A spring only stores energy and returns it.
    Coil spring: A coil spring stores energy when compressed and returns nearly all of it.
    Anti-roll bar: The anti-roll bar is a torsion spring, which stores energy and resists roll of the body.
    Wishbone: The wishbone is a rigid link that guides the movement of the wheel.
  In forced vibration, the part of the response that dies out with time is called the:
    Transient: The response is a free vibration plus a steady forced one. Damping makes the free part die away, so it is called transient.
    Steady state: The steady state lasts as long as the exciting force acts.
    Static deflection: The static deflection is the constant displacement under a steady load, and does not decay.
    Harmonic: A harmonic is a component at a multiple of the forcing frequency, and lasts as long as the force.
