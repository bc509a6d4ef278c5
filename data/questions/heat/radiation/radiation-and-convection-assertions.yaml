title: Assertions and reasons on radiation and convection
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: The walls of a vacuum flask are silvered.
    reason: A surface of low emissivity exchanges little heat by radiation.
    answer: explains
    why: Radiation is the only mode that crosses the vacuum.
  - assertion: Frost can form on a clear night while the air is above 0 °C.
    reason: The ground radiates to a sky that is effectively much colder than the air.
    answer: explains
    why: The surface can then fall below the temperature of the air.
  - assertion: White paint stays cooler in sunlight than black paint.
    reason: White paint has a very low emissivity at room temperature.
    answer: reason-false
    why: Its emissivity is about 0.9; it stays cool because it absorbs little sunlight.
  - assertion: In a liquid metal, the thermal boundary layer is thinner than the velocity layer.
    reason: Liquid metals have very small Prandtl numbers.
    answer: assertion-false
    why: Heat diffuses faster than momentum, so the thermal layer is the thicker.
  - assertion: For the same terminal temperatures and duty, counterflow needs less area than parallel flow.
    reason: Fouling lowers the overall coefficient of an exchanger.
    answer: both-true
    why: The saving comes from the larger log mean temperature difference.
  - assertion: In parallel flow, the cold stream can leave hotter than the hot stream leaves.
    reason: In parallel flow, the temperature difference is greatest at the inlet.
    answer: assertion-false
    why: The two temperatures approach each other but cannot cross.
  - assertion: The local coefficient is highest at the entrance of a heated tube in laminar flow.
    reason: The thermal boundary layer is thickest at the entrance.
    answer: reason-false
    why: The layer is thinnest there, which makes the coefficient high.
