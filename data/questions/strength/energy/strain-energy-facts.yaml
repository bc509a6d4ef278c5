title: Facts on strain energy
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  A load is applied suddenly, with no fall. The peak stress is what multiple of the static stress?:
    '2': The full load does work $W\delta$, while the bar stores $P\delta/2$ at its peak force $P$. Equating them gives $P = 2W$.
    '1': That holds for a gradual load.
    '4': That is the ratio of the energies.
    1/2: A sudden load is more severe.
  What is the maximum energy that a body can store elastically called?:
    Proof resilience: Resilience is stored elastic energy. Proof resilience is its value at the elastic limit, beyond which the body deforms permanently.
    Toughness: 'Toughness is the energy absorbed up to fracture, most of it plastically.'
    Proof stress: 'Proof stress is the stress at a stated permanent strain, not an energy.'
    Stiffness: That is force per unit deflection.
  What does the whole area under a stress–strain curve measure?:
    Toughness: 'The area $\int \sigma\,d\varepsilon$ is the work done per unit volume up to fracture, and the ability to absorb this energy is toughness.'
    Hardness: Hardness is measured by an indentation test.
    Stiffness: Stiffness is measured by the slope of the elastic line.
    Ductility: Ductility is measured by the strain at fracture.
  What is the elastic energy per unit volume under a shear stress $\tau$?:
    $\tau^2/2G$: Energy per unit volume is the triangular area $\tau\gamma/2$ under the stress–strain line. Putting $\gamma = \tau/G$ gives $\tau^2/2G$.
    $\tau^2/G$: 'That leaves out the factor 1/2, which arises because the stress builds up from zero.'
    $\tau/2G$: That is half the strain.
    $\tau^2/2E$: Shear involves the modulus of rigidity.
  What is the SI unit of the modulus of resilience?:
    J/m³: The modulus of resilience is the elastic energy stored per unit volume, so its unit is joules divided by cubic metres.
    J/m²: That is energy per unit area.
    N/m: That is a stiffness.
    N·m: That is an energy.
  Which theorem gives a deflection as a derivative of the strain energy?:
    Castigliano's: 'Castigliano''s theorem says that $\delta = \partial U/\partial P$: differentiating the strain energy by a load gives the deflection along that load.'
    Maxwell's: It concerns reciprocal deflections.
    Varignon's: It concerns moments.
    Lami's: It concerns three concurrent forces.
  What energy does a shaft store when a gradually applied torque $T$ twists it by $\theta$?:
    $T\theta/2$: The torque rises in proportion to the twist, so the work stored is the mean torque $T/2$ times $\theta$.
    $T\theta$: That holds for a constant torque; here it rises from zero.
    $T\theta^2/2$: That would need the stiffness in place of the torque.
    $T/2\theta$: That is half the stiffness.
  Which properties suit the material of a spring?:
    High elastic limit and low modulus: The elastic energy stored per unit volume is $\sigma^2/2E$, so it grows with a higher elastic limit and with a lower modulus.
    Low elastic limit and high modulus: These make the stored energy $\sigma^2/2E$ smallest.
    Low elastic limit and low modulus: With a low elastic limit the spring yields before it stores much energy.
    High ductility and low elastic limit: Plastic work is not returned.
  Which change lowers the peak stress in a rod struck axially by a falling weight?:
    A longer rod: The rod must absorb the energy of the fall as $\sigma^2AL/2E$. A longer rod has more volume, so it does so at a lower stress.
    A shorter rod: 'A smaller volume must absorb the same energy, so the stress rises.'
    A higher modulus: A stiffer rod stops the weight more abruptly.
    A smaller section: 'A smaller volume must absorb the same energy, so the stress rises.'
  Which stress state stores no energy of distortion?:
    Hydrostatic pressure: Distortion energy depends on the differences between the principal stresses. Equal pressure all round makes these zero, so only the volume changes.
    Pure shear: 'Pure shear changes only the shape, so all its energy is distortion energy.'
    Simple tension: Simple tension changes the shape as well as the volume.
    Equal biaxial tension: 'The third principal stress is zero and differs from the other two, so the shape changes.'
