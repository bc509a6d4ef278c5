title: Facts on the basics of conduction
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  The SI unit of thermal conductivity is:
    W/(m·K): By Fourier's law, conductivity is the heat flux (W/m²) divided by the temperature gradient (K/m), which leaves W/(m·K).
    W/(m²·K): That is a film coefficient.
    J/(kg·K): That is a specific heat.
    W·m/K: The area divides the heat flow.
  In the electrical analogy, the counterpart of current is the:
    rate of heat flow: 'Compare $Q = \Delta T/R$ with Ohm''s law: a temperature difference drives heat through a resistance as a voltage drives current.'
    temperature difference: That matches voltage.
    thermal conductivity: That matches electrical conductivity.
    heat capacity: That matches capacitance.
  The steady temperature in the wall of a long pipe varies with the radius:
    logarithmically: The same heat crosses an area that grows with $r$, so the gradient varies as $1/r$. Integrating that gives $\ln r$.
    linearly: That holds in a plane wall.
    hyperbolically: That holds in a sphere.
    parabolically: That needs heat generation.
  The critical radius of insulation on a sphere is:
    $2k/h$: Insulation adds conduction resistance but enlarges the cooling surface. The total is least when $1/(kr^2) = 2/(hr^3)$, that is, at $r = 2k/h$.
    $k/h$: That holds for a cylinder.
    $h/k$: That is not a length.
    $k/2h$: The factor 2 multiplies.
  Which of these metals has the highest thermal conductivity?:
    Silver: Free electrons carry most of a metal's heat and move most easily in silver, giving about 429 W/(m·K) against 400 for copper.
    Aluminium: About 237 W/(m·K).
    Brass: About 110 W/(m·K).
    Lead: About 35 W/(m·K).
  The contact resistance of a joint is reduced by:
    pressing the faces harder: Rough faces touch only at their peaks, with insulating air between. Pressure flattens the peaks and enlarges the area of true contact.
    roughening the faces: That leaves larger gaps.
    evacuating the gaps: The gas in them carries some heat.
    oxidising the faces: An oxide conducts poorly.
  The Wiedemann–Franz law links the thermal conductivity of a metal with its:
    electrical conductivity: The same free electrons carry both heat and charge, so the ratio of the two conductivities is nearly the same for metals at one temperature.
    modulus of elasticity: The law concerns electrons.
    coefficient of expansion: The law concerns electrons.
    latent heat of fusion: The law concerns electrons.
  In an isotropic solid, heat flows:
    normal to the isotherms: Heat flows down the steepest temperature gradient. Temperature does not change along an isotherm, so no part of the flow lies along it.
    along the isotherms: There is no gradient along them.
    at 45° to the isotherms: It has no component along them.
    always vertically upwards: Gravity plays no part in conduction.
  The guarded hot plate is used to measure the:
    conductivity of insulators: A guard heater stops sideways loss, so a known heat flow crosses the slab. Fourier's law then gives $k$ from the large temperature drop.
    emissivity of metals: That needs a radiation measurement.
    specific heat of gases: That needs a calorimeter.
    viscosity of liquids: That needs a viscometer.
  The mean area for conduction through a hollow sphere is the:
    geometric mean: The heat flow is $4\pi kr_1r_2\,\Delta T/(r_2 - r_1)$, so the equivalent area is $4\pi r_1r_2$, which equals $\sqrt{A_1A_2}$.
    logarithmic mean: That holds for a cylinder.
    arithmetic mean: That is only a thin-shell estimate.
    harmonic mean: That is too small.
