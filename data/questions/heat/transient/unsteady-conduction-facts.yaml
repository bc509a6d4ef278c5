title: Facts on unsteady conduction
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: recall
facts:
  The Biot number is the ratio of:
    internal to surface resistance: The Biot number $hL/k$ is the conduction resistance inside the body, $L/k$, divided by the convection resistance at its surface, $1/h$.
    surface to internal resistance: That is its reciprocal.
    buoyant to viscous forces: That is related to the Grashof number.
    stored heat to conducted heat: That is related to the Fourier number.
  The Fourier number is:
    $\alpha t/L^2$: Heat takes a time of order $L^2/\alpha$ to diffuse a distance $L$. The Fourier number is the elapsed time divided by that time.
    $\alpha L^2/t$: That is not dimensionless.
    $\alpha t/L$: That is a length.
    $L^2t/\alpha$: That is not dimensionless.
  In one time constant, a lumped body completes what share of its change in temperature?:
    63.2 %: The remaining temperature difference decays as $e^{-t/\tau}$. At $t = \tau$ it is 36.8 % of the original, so 63.2 % has gone.
    36.8 %: That is the share that remains.
    50.0 %: That takes 0.693 time constants.
    86.5 %: That takes two time constants.
  The ratio of volume to surface for a sphere of radius $R$, used in lumped analysis, is:
    $R/3$: Divide the sphere's volume, $4\pi R^3/3$, by its surface area, $4\pi R^2$, to get the characteristic length $R/3$.
    $R/2$: That holds for a long cylinder.
    $R/6$: The divisor 6 goes with the diameter.
    $R$: That is used in the charts.
  A thermocouple responds faster if its bead is:
    smaller: The time constant is $\rho cV/(hA)$. A smaller bead has less volume to heat for each unit of surface, so it responds sooner.
    denser: That raises its heat capacity.
    lagged: That adds resistance.
    in slower gas: That lowers the coefficient.
  Heisler charts give the:
    transient temperatures in simple solids: They plot temperature against the Fourier and Biot numbers for plates, cylinders and spheres whose inside is not at one uniform temperature.
    view factors between plane surfaces: Those are radiation charts.
    friction factors of commercial pipes: That is the Moody chart.
    correction factors of heat exchangers: Those correct the log mean difference.
  The temperature in a semi-infinite solid after a step change at its face follows:
    an error function: With no length of its own, the solid's temperature depends only on $x/(2\sqrt{\alpha t})$. The heat equation then integrates to the error function.
    a straight line: That is a steady profile.
    a Bessel function: That arises in cylinders.
    a hyperbolic cosine: That arises in fins.
  The SI unit of thermal diffusivity is:
    m²/s: Diffusivity is $k/(\rho c)$. Dividing W/(m·K) by J/(m³·K) leaves m²/s, the same unit as kinematic viscosity.
    m/s: That is a velocity.
    W/m²: That is a heat flux.
    J/m³: That is an energy density.
  Going deeper into the ground, the daily swing of temperature becomes:
    smaller and later: Each layer stores some heat and takes time to pass on the rest, so the temperature wave weakens and lags with depth.
    smaller and earlier: Heat takes time to diffuse.
    larger and later: The wave is damped.
    larger and earlier: The wave is damped and delayed.
  Steel feels colder than wood at the same room temperature because it has a higher:
    value of $k\rho c$: The heat flux into a thick body that is suddenly touched varies as $\sqrt{k\rho c}$, so steel draws heat from the skin faster.
    emissivity: Radiation plays no part in contact.
    melting point: That does not affect the heat flow.
    coefficient of expansion: That does not affect the heat flow.
