title: Facts on the basics of convection
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  The relation $Q = hA\,\Delta T$ is known as:
    Newton's law of cooling: Newton's law of cooling takes convection as proportional to the area and the surface-to-fluid temperature difference, with $h$ as the coefficient.
    Fourier's law of conduction: That uses a temperature gradient.
    Kirchhoff's law of radiation: That links emission and absorption.
    Fick's law of diffusion: That concerns mass transfer.
  Free convection is driven by:
    differences of density: Heated fluid expands and becomes lighter than the fluid round it, so buoyancy lifts it with no fan or pump.
    a pump or a fan: That is forced convection.
    electromagnetic waves: That is radiation.
    the drift of free electrons: That is conduction in a metal.
  The Rayleigh number is the product of the:
    Grashof and Prandtl numbers: Their product, $g\beta\,\Delta T\,L^3/(\nu\alpha)$, compares the buoyancy that drives free convection with the viscosity and heat diffusion that damp it.
    Reynolds and Prandtl numbers: That is the Péclet number.
    Grashof and Reynolds numbers: That product has no name.
    Biot and Fourier numbers: That is the exponent in lumped cooling.
  The Prandtl number of air is about:
    '0.7': 'The Prandtl number is $\nu/\alpha$. In a gas the same molecular motion spreads momentum and heat, so it is near 1: for air, about 16/22.'
    '7': That is cold water.
    '0.01': That is a liquid metal.
    '1000': That is an oil.
  The Nusselt number of a plane fluid layer that transfers heat by conduction alone is:
    '1': It is the ratio of the actual flux to that by conduction.
    '0': Heat still crosses the layer.
    '3.66': That holds for laminar flow in a tube.
    infinite: That would mean no resistance.
  The coefficient of volume expansion of an ideal gas at an absolute temperature $T$ is:
    $1/T$: The coefficient is the fractional growth in volume per kelvin at constant pressure. As $V$ is proportional to $T$, $(dV/dT)/V = 1/T$.
    $T$: Its unit is 1/K.
    $1/T^2$: Its unit is 1/K.
    $R/T$: It is the same for every ideal gas.
  In the free-convection layer on a hot vertical plate, the velocity is greatest:
    within the layer: The fluid sticks to the wall and is at rest far away, so the buoyant flow must peak between the two.
    at the wall: The fluid does not slip.
    at the outer edge: The fluid there is still.
    far from the plate: The fluid there is still.
  The film temperature is the mean of the:
    surface and free-stream temperatures: Properties vary with temperature across the boundary layer, so they are read midway between the temperatures at its two edges.
    inlet and outlet bulk temperatures: That is the mean bulk temperature.
    dry-bulb and wet-bulb temperatures: Those belong to psychrometry.
    two face temperatures of the wall: That concerns the solid.
  The characteristic length for free convection from a long horizontal pipe is its:
    outer diameter: Buoyant fluid rises round the pipe, not along it, so the diameter sets the distance over which the boundary layer grows.
    overall length: That is used when it is vertical.
    wall thickness: That concerns conduction.
    inner diameter: That concerns the flow inside.
  The Dittus–Boelter correlation applies to:
    turbulent flow in tubes: It holds above a Reynolds number of about 10 000.
    laminar flow in tubes: The Nusselt number is then constant.
    free convection on plates: That does not use the Reynolds number.
    nucleate boiling in pools: That uses Rohsenow's correlation.
