title: Facts on the basics of conduction
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  The SI unit of thermal conductivity is:
    W/(m·K): By Fourier's law, conductivity is the heat flux (W/m²) divided by the temperature gradient (K/m), which leaves W/(m·K).
    W/(m²·K): 'This is the unit of a heat transfer coefficient, a flux per unit temperature difference.'
    J/(kg·K): This is the unit of specific heat.
    W·m/K: 'This leaves out the area; $k = QL/(A\,\Delta T)$ has m² in its denominator.'
  In the electrical analogy, the counterpart of current is the:
    rate of heat flow: 'Compare $Q = \Delta T/R$ with Ohm''s law: a temperature difference drives heat through a resistance as a voltage drives current.'
    temperature difference: 'The temperature difference drives the flow, so it corresponds to voltage.'
    thermal conductivity: 'Thermal conductivity is a property of the material, and corresponds to electrical conductivity.'
    heat capacity: 'Heat capacity measures storage, and corresponds to capacitance.'
  The steady temperature in the wall of a long pipe varies with the radius:
    logarithmically: The same heat crosses an area that grows with $r$, so the gradient varies as $1/r$. Integrating that gives $\ln r$.
    linearly: 'A linear profile needs a constant area, as in a plane wall.'
    hyperbolically: 'The temperature varies as $1/r$ in a hollow sphere, whose area grows as $r^2$.'
    parabolically: A parabolic profile arises only with uniform heat generation.
  The critical radius of insulation on a sphere is:
    $2k/h$: Insulation adds conduction resistance but enlarges the cooling surface. The total is least when $1/(kr^2) = 2/(hr^3)$, that is, at $r = 2k/h$.
    $k/h$: That holds for a cylinder.
    $h/k$: 'This has the unit 1/m, so it cannot be a radius.'
    $k/2h$: 'The area of a sphere grows as $r^2$, which doubles the cylinder''s value $k/h$; it does not halve it.'
  Which of these metals has the highest thermal conductivity?:
    Silver: Free electrons carry most of a metal's heat and move most easily in silver, giving about 429 W/(m·K) against 400 for copper.
    Aluminium: 'Aluminium has about 237 W/(m·K), a little over half the value for silver.'
    Brass: 'Alloying scatters the free electrons, so brass has only about 110 W/(m·K).'
    Lead: 'Lead is a poor conductor among metals, at about 35 W/(m·K).'
  The contact resistance of a joint is reduced by:
    pressing the faces harder: Rough faces touch only at their peaks, with insulating air between. Pressure flattens the peaks and enlarges the area of true contact.
    roughening the faces: 'Rougher faces leave larger air gaps, which raise the resistance.'
    evacuating the gaps: 'The gas in the gaps carries some heat, so removing it raises the resistance.'
    oxidising the faces: An oxide conducts poorly.
  The Wiedemann–Franz law links the thermal conductivity of a metal with its:
    electrical conductivity: The same free electrons carry both heat and charge, so the ratio of the two conductivities is nearly the same for metals at one temperature.
    modulus of elasticity: 'The modulus depends on the bonds between atoms, not on the free electrons that carry heat.'
    coefficient of expansion: 'Expansion arises from the vibration of the lattice, not from the free electrons that carry heat.'
    latent heat of fusion: 'Latent heat is the energy needed to melt the lattice, and is unrelated to the flow of electrons.'
  In an isotropic solid, heat flows:
    normal to the isotherms: Heat flows down the steepest temperature gradient. Temperature does not change along an isotherm, so no part of the flow lies along it.
    along the isotherms: There is no gradient along them.
    at 45° to the isotherms: 'This would need a component along the isotherms, where there is no temperature gradient.'
    always vertically upwards: Gravity plays no part in conduction.
  The guarded hot plate is used to measure the:
    conductivity of insulators: A guard heater stops sideways loss, so a known heat flow crosses the slab. Fourier's law then gives $k$ from the large temperature drop.
    emissivity of metals: That needs a radiation measurement.
    specific heat of gases: That needs a calorimeter.
    viscosity of liquids: That needs a viscometer.
  The mean area for conduction through a hollow sphere is the:
    geometric mean: The heat flow is $4\pi kr_1r_2\,\Delta T/(r_2 - r_1)$, so the equivalent area is $4\pi r_1r_2$, which equals $\sqrt{A_1A_2}$.
    logarithmic mean: 'The logarithmic mean holds for a hollow cylinder, whose area is proportional to $r$.'
    arithmetic mean: That is only a thin-shell estimate.
    harmonic mean: 'The equivalent area is the harmonic mean of the areas of all the thin shells, not of the two end areas.'
