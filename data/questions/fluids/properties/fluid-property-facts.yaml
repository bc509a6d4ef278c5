title: Facts on the properties of fluids
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  One poise is equal to:
    0.1 Pa·s: A poise is 1 g/(cm·s), which is 0.001 kg divided by 0.01 m·s, or 0.1 kg/(m·s). That unit is the Pa·s.
    1 Pa·s: That is ten poise.
    0.01 Pa·s: That is ten centipoise.
    10 Pa·s: This inverts the conversion; 1 Pa·s is 10 poise.
  The stokes is a unit of:
    kinematic viscosity: Kinematic viscosity is dynamic viscosity divided by density, with the dimensions of area per time. One stokes is 1 cm²/s.
    dynamic viscosity: Its CGS unit is the poise.
    surface tension: That is a force per unit length.
    specific weight: That is a force per unit volume.
  A liquid drop tends to be spherical because of:
    surface tension: Surface tension pulls the surface to the least possible area, and a sphere has the least area for a given volume.
    viscosity: It resists motion, but sets no shape at rest.
    adhesion: That acts between unlike substances.
    compressibility: That changes the volume, not the shape.
  The excess pressure inside a soap bubble of diameter $d$ is:
    $8\sigma/d$: On half the bubble, the force $\Delta p\,\pi d^2/4$ balances the tension $2\sigma\pi d$ of the film's two surfaces, so $\Delta p = 8\sigma/d$.
    $4\sigma/d$: That holds for a drop.
    $2\sigma/d$: That holds for a cylindrical jet.
    $16\sigma/d$: That counts the two surfaces twice.
  The reciprocal of the bulk modulus is called the:
    compressibility: The bulk modulus is pressure rise per unit volumetric strain. Its reciprocal, strain per unit pressure, shows how easily the fluid is compressed.
    specific volume: That is the reciprocal of density.
    fluidity: That is the reciprocal of viscosity.
    relative density: That is a ratio of densities.
  Mercury is depressed in a glass capillary tube because:
    its cohesion exceeds its adhesion: Mercury is attracted more to itself than to glass, so its meniscus is convex and surface tension pulls the column down.
    its adhesion exceeds its cohesion: That would make it rise.
    its density is very high: Density affects the amount, not the direction.
    its vapour pressure is very low: That plays no part in capillarity.
  A liquid boils when the pressure on it falls to:
    its vapour pressure: A vapour bubble can grow only when the vapour pressure inside it matches the pressure of the liquid round it.
    its critical pressure: There is no boiling at or above that.
    the atmospheric pressure: That is so only at the normal boiling point.
    absolute zero pressure: Boiling begins earlier, at the vapour pressure, which is above absolute zero.
  A material that flows only after a yield stress is exceeded is a:
    Bingham plastic: A Bingham plastic, such as toothpaste, acts as a solid under small stress. Beyond the yield stress, its shear rate grows linearly with stress.
    dilatant fluid: It flows under any stress, and thickens with shear.
    pseudoplastic fluid: It flows under any stress, and thins with shear.
    Newtonian fluid: Its stress is proportional to the shear rate.
  The specific weight of water is about:
    9.81 kN/m³: 'Specific weight is weight per unit volume: $\rho g$ = 1000 kg/m³ × 9.81 m/s² = 9810 N/m³.'
    9.81 N/m³: This is $g$ times a density of 1 kg/m³; the density of water is 1000 kg/m³.
    1000 N/m³: 1000 is its density in kg/m³.
    98.1 kN/m³: 'This is a slip in units: 9810 N/m³ is 9.81 kN/m³.'
  An ideal fluid is taken to be:
    inviscid and incompressible: The model leaves out friction and changes of density to simplify the equations, so both viscosity and compressibility are taken as zero.
    viscous and incompressible: Viscosity makes a fluid real.
    inviscid and always at rest: An ideal fluid may flow; it is defined by its properties, not by being at rest.
    Newtonian and compressible: That describes a real gas.
