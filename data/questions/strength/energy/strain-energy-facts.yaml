title: Facts on strain energy
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  A load is applied suddenly, with no fall. The peak stress is what multiple of the static stress?:
    '2': The load works at its full value throughout.
    '1': That holds for a gradual load.
    '4': That is the ratio of the energies.
    1/2: A sudden load is more severe.
  What is the greatest energy that a body can store elastically called?:
    Proof resilience: It is the energy at the elastic limit.
    Toughness: That runs to fracture.
    Proof stress: That is a stress.
    Stiffness: That is force per unit deflection.
  What does the whole area under a stress–strain curve measure?:
    Toughness: It is the work per unit volume up to fracture.
    Hardness: An indentation gives that.
    Stiffness: The slope gives that.
    Ductility: The final strain gives that.
  What is the elastic energy per unit volume under a shear stress $\tau$?:
    $\tau^2/2G$: It is half the stress times the strain.
    $\tau^2/G$: The stress builds up from zero.
    $\tau/2G$: That is half the strain.
    $\tau^2/2E$: Shear involves the modulus of rigidity.
  What is the SI unit of the modulus of resilience?:
    J/m³: It is energy per unit volume.
    J/m²: That is energy per unit area.
    N/m: That is a stiffness.
    N·m: That is an energy.
  Which theorem gives a deflection as a derivative of the strain energy?:
    Castigliano's: The derivative is taken with respect to the load.
    Maxwell's: It concerns reciprocal deflections.
    Varignon's: It concerns moments.
    Lami's: It concerns three concurrent forces.
  What energy does a shaft store when a gradually applied torque $T$ twists it by $\theta$?:
    $T\theta/2$: The torque rises in proportion to the twist, so the work stored is the mean torque $T/2$ times $\theta$.
    $T\theta$: The torque is not constant.
    $T\theta^2/2$: That would need the stiffness in place of the torque.
    $T/2\theta$: That is half the stiffness.
  Which properties suit the material of a spring?:
    High elastic limit and low modulus: They give the most elastic energy per volume.
    Low elastic limit and high modulus: They give the least.
    Low elastic limit and low modulus: It would yield early.
    High ductility and low elastic limit: Plastic work is not returned.
  Which change lowers the peak stress in a rod struck axially by a falling weight?:
    A longer rod: More volume shares the energy.
    A shorter rod: Less volume shares the energy.
    A higher modulus: A stiffer rod stops the weight more abruptly.
    A smaller section: Less volume shares the energy.
  Which stress state stores no energy of distortion?:
    Hydrostatic pressure: It changes only the volume.
    Pure shear: It changes only the shape.
    Simple tension: It changes both.
    Equal biaxial tension: The third direction differs.
