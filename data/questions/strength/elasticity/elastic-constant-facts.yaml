title: Facts on the elastic constants
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  The modulus of rigidity is the ratio of which quantities?:
    Shear stress to shear strain: Hooke's law in shear is $\tau = G\gamma$, so the modulus of rigidity $G$ is the shear stress needed per unit shear strain.
    Axial stress to axial strain: That is Young's modulus.
    Lateral strain to axial strain: That gives Poisson's ratio.
    Shear stress to volumetric strain: Shear does not change the volume.
  Which constant relates a uniform pressure to the change of volume?:
    Bulk modulus: The bulk modulus is pressure divided by the fractional fall in volume, so it measures how hard a material is to compress.
    Shear modulus: It concerns a change of shape.
    Section modulus: It is a property of a beam's section.
    Secant modulus: It is the slope of a chord of the stress–strain curve in a uniaxial test.
  What is Poisson's ratio of an incompressible isotropic material?:
    '0.5': Under an axial strain $\varepsilon$ the volumetric strain is $\varepsilon(1 - 2\nu)$. This is zero only when $\nu = 0.5$.
    '0': Such a bar gains volume when pulled.
    '0.25': 'The volumetric strain would be half the axial strain, not zero.'
    '1': That is beyond the upper limit.
  Which material has a Poisson's ratio close to zero?:
    Cork: Cork's hollow cells fold up when compressed instead of bulging sideways, so there is almost no lateral strain.
    Rubber: Its ratio is near the upper limit.
    Steel: Its ratio is about 0.3.
    Copper: Its ratio is about 0.34.
  How many independent elastic constants does an isotropic material have?:
    '2': The four constants $E$, $G$, $K$ and $\nu$ are tied by two relations, $E = 2G(1 + \nu) = 3K(1 - 2\nu)$, leaving two free.
    '3': That holds for a cubic crystal.
    '9': That holds for an orthotropic material.
    '21': That holds for full anisotropy.
  What is the approximate value of Young's modulus for steel?:
    200 GPa: The modulus is set by the bonds between iron atoms, so nearly all steels have about 200 GPa, whatever their strength.
    70 GPa: That is aluminium.
    110 GPa: That is near copper and titanium.
    400 MPa: That is the order of its strength.
  What is a material called whose properties at a point are the same in all directions?:
    Isotropic: 'Iso means equal and tropic refers to direction: a specimen cut in any direction gives the same properties.'
    Homogeneous: That means the same at all points.
    Orthotropic: Its properties differ along three axes.
    Elastic: That means it regains its shape.
  A cube has a small strain $e$ along each edge. What is its volumetric strain?:
    $3e$: The volume is multiplied by $(1 + e)^3$, which is nearly $1 + 3e$ because the higher powers of a small strain are negligible.
    $e^3$: The strains add; their product $e^3$ is a negligible term of $(1 + e)^3$.
    $e$: That counts one edge only; the strains of all three edges add.
    $2e$: That is the strain of the area of a face.
  What is the slow increase of strain with time under a constant stress called?:
    Creep: In creep, atoms and dislocations keep moving under a steady stress, so strain grows with time. Heat speeds this up greatly.
    Fatigue: That needs a varying stress.
    Relaxation: That is falling stress at constant strain.
    Resilience: That is stored elastic energy.
  Which property does an electrical strain gauge use?:
    Change of resistance: Resistance is $\rho L/A$. Stretching makes the foil longer and thinner, so its resistance rises in proportion to the strain.
    Change of inductance: That is used in an LVDT.
    Thermoelectric voltage: That is used in a thermocouple.
    Change of capacitance: A foil gauge has no plates.
