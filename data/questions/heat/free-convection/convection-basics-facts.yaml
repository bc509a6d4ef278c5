title: Facts on the basics of convection
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  The relation $Q = hA\,\Delta T$ is known as:
    Newton's law of cooling: Newton's law of cooling takes convection as proportional to the area and the surface-to-fluid temperature difference, with $h$ as the coefficient.
    Fourier's law of conduction: 'Fourier''s law, $Q = -kA\,dT/dx$, uses a temperature gradient and the conductivity.'
    Kirchhoff's law of radiation: Kirchhoff's law equates the emissivity of a surface to its absorptivity.
    Fick's law of diffusion: Fick's law relates a mass flux to a concentration gradient.
  Free convection is driven by:
    differences of density: Heated fluid expands and becomes lighter than the fluid round it, so buoyancy lifts it with no fan or pump.
    a pump or a fan: Flow driven by a pump or a fan is forced convection.
    electromagnetic waves: 'Electromagnetic waves carry heat in radiation, and need no motion of a fluid.'
    the drift of free electrons: Free electrons carry heat in conduction through a metal.
  The Rayleigh number is the product of the:
    Grashof and Prandtl numbers: Their product, $g\beta\,\Delta T\,L^3/(\nu\alpha)$, compares the buoyancy that drives free convection with the viscosity and heat diffusion that damp it.
    Reynolds and Prandtl numbers: 'This product is the Péclet number, used in forced convection.'
    Grashof and Reynolds numbers: 'These two are combined as $\mathrm{Gr}/\mathrm{Re}^2$, to compare free with forced convection, not as a product.'
    Biot and Fourier numbers: This product is the exponent in the cooling of a lumped body.
  The Prandtl number of air is about:
    '0.7': 'The Prandtl number is $\nu/\alpha$. In a gas the same molecular motion spreads momentum and heat, so it is near 1: for air, about 16/22.'
    '7': About 7 is the value for water at room temperature.
    '0.01': 'About 0.01 is typical of liquid metals, in which heat diffuses far faster than momentum.'
    '1000': 'About 1000 is typical of viscous oils, in which momentum diffuses far faster than heat.'
  The Nusselt number of a plane fluid layer that transfers heat by conduction alone is:
    '1': 'The Nusselt number is the ratio of the actual heat flux to that by conduction alone. Here the two are the same, so it is 1.'
    '0': 'A value of zero would mean no heat transfer, but heat still crosses the layer by conduction.'
    '3.66': This is the value for developed laminar flow in a tube with a uniform wall temperature.
    infinite: An infinite value would mean that the layer has no thermal resistance.
  The coefficient of volume expansion of an ideal gas at an absolute temperature $T$ is:
    $1/T$: The coefficient is the fractional growth in volume per kelvin at constant pressure. As $V$ is proportional to $T$, $(dV/dT)/V = 1/T$.
    $T$: 'This is the reciprocal of the coefficient, whose unit must be 1/K.'
    $1/T^2$: 'This has the unit 1/K², whereas a fractional change of volume per kelvin has the unit 1/K.'
    $R/T$: The gas constant cancels when $dV/dT$ is divided by $V$.
  In the free-convection layer on a hot vertical plate, the velocity is maximum:
    within the layer: The fluid sticks to the wall and is at rest far away, so the buoyant flow must peak between the two.
    at the wall: The no-slip condition makes the velocity zero at the wall.
    at the outer edge: 'At the outer edge the buoyancy vanishes, and the velocity falls to that of the still fluid.'
    far from the plate: Far from the plate the fluid is unheated and at rest.
  The film temperature is the mean of the:
    surface and free-stream temperatures: Properties vary with temperature across the boundary layer, so they are read midway between the temperatures at its two edges.
    inlet and outlet bulk temperatures: 'This is the mean bulk temperature, used for flow inside tubes.'
    dry-bulb and wet-bulb temperatures: 'These describe the humidity of air, not the boundary layer.'
    two face temperatures of the wall: 'This mean is used for the conductivity of the wall, not for the properties of the fluid.'
  The characteristic length for free convection from a long horizontal pipe is its:
    outer diameter: Buoyant fluid rises round the pipe, not along it, so the diameter sets the distance over which the boundary layer grows.
    overall length: 'The length is used for a vertical pipe, along which the boundary layer grows.'
    wall thickness: 'The wall thickness affects conduction through the pipe, not the flow outside it.'
    inner diameter: 'The inner diameter governs the flow inside the pipe, not the air outside.'
  The Dittus–Boelter correlation applies to:
    turbulent flow in tubes: 'The correlation $\mathrm{Nu} = 0.023\,\mathrm{Re}^{0.8}\,\mathrm{Pr}^n$ was fitted to fully developed flow in smooth tubes at Reynolds numbers above about 10 000.'
    laminar flow in tubes: 'In developed laminar flow the Nusselt number is a constant, 3.66 or 4.36.'
    free convection on plates: 'Free convection is correlated by the Grashof number, not the Reynolds number.'
    nucleate boiling in pools: Nucleate pool boiling is described by Rohsenow's correlation.
