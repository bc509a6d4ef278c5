title: Facts on unsteady conduction
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: recall
facts:
  The Biot number is the ratio of:
    internal to surface resistance: The Biot number $hL/k$ is the conduction resistance inside the body, $L/k$, divided by the convection resistance at its surface, $1/h$.
    surface to internal resistance: 'This is the reciprocal of the Biot number, $k/(hL)$.'
    buoyant to viscous forces: 'This ratio is the Grashof number, used in free convection.'
    stored heat to conducted heat: This ratio is the reciprocal of the Fourier number.
  The Fourier number is:
    $\alpha t/L^2$: Heat takes a time of order $L^2/\alpha$ to diffuse a distance $L$. The Fourier number is the elapsed time divided by that time.
    $\alpha L^2/t$: 'With $\alpha$ in m²/s this has the unit m⁴/s², but the Fourier number is dimensionless.'
    $\alpha t/L$: With $\alpha$ in m²/s this is a length; it must be divided by $L$ once more.
    $L^2t/\alpha$: 'With $\alpha$ in m²/s this has the unit s², but the Fourier number is dimensionless.'
  In one time constant, a lumped body completes what percentage of its change in temperature?:
    63.2%: The remaining temperature difference decays as $e^{-t/\tau}$. At $t = \tau$ it is 36.8% of the original, so 63.2% has gone.
    36.8%: 'This is $e^{-1}$, the fraction of the change that still remains.'
    50.0%: 'Half the change is complete earlier, after 0.693 time constants.'
    86.5%: 'This is $1 - e^{-2}$, reached after two time constants.'
  The ratio of volume to surface for a sphere of radius $R$, used in lumped analysis, is:
    $R/3$: Divide the sphere's volume, $4\pi R^3/3$, by its surface area, $4\pi R^2$, to get the characteristic length $R/3$.
    $R/2$: That holds for a long cylinder.
    $R/6$: 'The ratio is one-sixth of the diameter, not of the radius.'
    $R$: 'The radius itself is used in the Heisler charts, but is not the ratio of volume to surface.'
  A thermocouple responds faster if its bead is:
    smaller: The time constant is $\rho cV/(hA)$. A smaller bead has less volume to heat for each unit of surface, so it responds sooner.
    denser: 'A denser bead has a larger heat capacity, and so a longer time constant.'
    lagged: 'Lagging adds a thermal resistance, which lengthens the time constant.'
    in slower gas: 'A slower gas gives a lower heat transfer coefficient, and so a longer time constant.'
  Heisler charts give the:
    transient temperatures in simple solids: They plot temperature against the Fourier and Biot numbers for plates, cylinders and spheres whose inside is not at one uniform temperature.
    view factors between plane surfaces: View factors depend on geometry alone and have their own charts; Heisler charts concern conduction.
    friction factors of commercial pipes: Friction factors are read from the Moody chart.
    correction factors of heat exchangers: These come from the charts that correct the log mean temperature difference.
  The temperature in a semi-infinite solid after a step change at its face follows:
    an error function: With no length of its own, the solid's temperature depends only on $x/(2\sqrt{\alpha t})$. The heat equation then integrates to the error function.
    a straight line: A straight line is the steady profile in a plane wall; a semi-infinite solid never becomes steady.
    a Bessel function: Bessel functions arise in radial conduction in cylinders.
    a hyperbolic cosine: The hyperbolic cosine is the steady profile along a fin with an insulated tip.
  The SI unit of thermal diffusivity is:
    m²/s: Diffusivity is $k/(\rho c)$. Dividing W/(m·K) by J/(m³·K) leaves m²/s, the same unit as kinematic viscosity.
    m/s: This is the unit of velocity; $k/(\rho c)$ has one more power of length.
    W/m²: This is the unit of heat flux; in $k/(\rho c)$ the unit of energy cancels.
    J/m³: This is energy per unit volume; in $k/(\rho c)$ the unit of energy cancels.
  With increasing depth in the ground, the daily variation of temperature becomes:
    smaller and later: Each layer stores some heat and takes time to pass on the rest, so the temperature wave weakens and lags with depth.
    smaller and earlier: 'Heat takes time to diffuse downwards, so the peak cannot come earlier than at the surface.'
    larger and later: 'Each layer stores part of the heat, so the amplitude decreases with depth.'
    larger and earlier: Diffusion both damps and delays the temperature wave.
  Steel feels colder than wood at the same room temperature because it has a higher:
    value of $k\rho c$: The heat flux into a thick body that is suddenly touched varies as $\sqrt{k\rho c}$, so steel draws heat from the skin faster.
    emissivity: 'Emissivity governs radiation, whereas heat passes from the skin by conduction.'
    melting point: The melting point has no effect on conduction at room temperature.
    coefficient of expansion: 'The coefficient of expansion governs changes of size, not the rate at which heat is drawn from the skin.'
