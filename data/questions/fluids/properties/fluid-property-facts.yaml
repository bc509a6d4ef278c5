title: Facts on the properties of fluids
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  One poise is equal to:
    0.1 Pa·s: A poise is 1 g/(cm·s).
    1 Pa·s: That is ten poise.
    0.01 Pa·s: That is ten centipoise.
    10 Pa·s: The pascal second is the larger unit.
  The stokes is a unit of:
    kinematic viscosity: It is 1 cm²/s.
    dynamic viscosity: Its CGS unit is the poise.
    surface tension: That is a force per unit length.
    specific weight: That is a force per unit volume.
  A liquid drop tends to be spherical because of:
    surface tension: A sphere has the least area for its volume.
    viscosity: It resists motion, but sets no shape at rest.
    adhesion: That acts between unlike substances.
    compressibility: That changes the volume, not the shape.
  The excess pressure inside a soap bubble of diameter $d$ is:
    $8\sigma/d$: The film has two surfaces.
    $4\sigma/d$: That holds for a drop.
    $2\sigma/d$: That holds for a cylindrical jet.
    $16\sigma/d$: That counts the two surfaces twice.
  The reciprocal of the bulk modulus is called the:
    compressibility: It is the volumetric strain per unit pressure.
    specific volume: That is the reciprocal of density.
    fluidity: That is the reciprocal of viscosity.
    relative density: That is a ratio of densities.
  Mercury is depressed in a glass capillary tube because:
    its cohesion exceeds its adhesion: It does not wet glass.
    its adhesion exceeds its cohesion: That would make it rise.
    its density is very high: Density affects the amount, not the direction.
    its vapour pressure is very low: That plays no part in capillarity.
  A liquid boils when the pressure on it falls to:
    its vapour pressure: Bubbles of vapour can then grow.
    its critical pressure: There is no boiling at or above that.
    the atmospheric pressure: That is so only at the normal boiling point.
    absolute zero pressure: It boils before that.
  A material that flows only after a yield stress is exceeded is a:
    Bingham plastic: Toothpaste is an example.
    dilatant fluid: It flows under any stress, and thickens with shear.
    pseudoplastic fluid: It flows under any stress, and thins with shear.
    Newtonian fluid: Its stress is proportional to the shear rate.
  The specific weight of water is about:
    9.81 kN/m³: It is the density times $g$.
    9.81 N/m³: That is a thousand times too small.
    1000 N/m³: 1000 is its density in kg/m³.
    98.1 kN/m³: That is ten times too large.
  An ideal fluid is taken to be:
    inviscid and incompressible: It has no shear stress and a constant density.
    viscous and incompressible: Viscosity makes a fluid real.
    inviscid and always at rest: It may move.
    Newtonian and compressible: That describes a real gas.
