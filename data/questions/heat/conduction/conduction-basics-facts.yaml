title: Facts on the basics of conduction
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  The SI unit of thermal conductivity is:
    W/(m·K): It is a flux per unit gradient.
    W/(m²·K): That is a film coefficient.
    J/(kg·K): That is a specific heat.
    W·m/K: The area divides the heat flow.
  In the electrical analogy, the counterpart of current is the:
    rate of heat flow: It is driven through a resistance.
    temperature difference: That matches voltage.
    thermal conductivity: That matches electrical conductivity.
    heat capacity: That matches capacitance.
  The steady temperature in the wall of a long pipe varies with the radius:
    logarithmically: The gradient varies as $1/r$.
    linearly: That holds in a plane wall.
    hyperbolically: That holds in a sphere.
    parabolically: That needs heat generation.
  The critical radius of insulation on a sphere is:
    $2k/h$: The total resistance is least there.
    $k/h$: That holds for a cylinder.
    $h/k$: That is not a length.
    $k/2h$: The factor 2 multiplies.
  Which of these metals has the highest thermal conductivity?:
    Silver: About 429 W/(m·K).
    Aluminium: About 237 W/(m·K).
    Brass: About 110 W/(m·K).
    Lead: About 35 W/(m·K).
  The contact resistance of a joint is reduced by:
    pressing the faces harder: More of the surfaces then touch.
    roughening the faces: That leaves larger gaps.
    evacuating the gaps: The gas in them carries some heat.
    oxidising the faces: An oxide conducts poorly.
  The Wiedemann–Franz law links the thermal conductivity of a metal with its:
    electrical conductivity: Free electrons carry both.
    modulus of elasticity: The law concerns electrons.
    coefficient of expansion: The law concerns electrons.
    latent heat of fusion: The law concerns electrons.
  In an isotropic solid, heat flows:
    normal to the isotherms: It follows the steepest fall of temperature.
    along the isotherms: There is no gradient along them.
    at 45° to the isotherms: It has no component along them.
    always vertically upwards: Gravity plays no part in conduction.
  The guarded hot plate is used to measure the:
    conductivity of insulators: The guard keeps the flow one-dimensional.
    emissivity of metals: That needs a radiation measurement.
    specific heat of gases: That needs a calorimeter.
    viscosity of liquids: That needs a viscometer.
  The mean area for conduction through a hollow sphere is the:
    geometric mean: It is $4\pi r_1r_2$.
    logarithmic mean: That holds for a cylinder.
    arithmetic mean: That is only a thin-shell estimate.
    harmonic mean: That is too small.
