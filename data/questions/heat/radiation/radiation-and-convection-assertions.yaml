title: Assertions and reasons on radiation and convection
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: The walls of a vacuum flask are silvered.
    reason: A surface of low emissivity exchanges little heat by radiation.
    answer: explains
    why: 'The vacuum stops conduction and convection, leaving only radiation. Silver has a very low emissivity, so it reduces that too.'
  - assertion: Frost can form on a clear night while the air is above 0 °C.
    reason: The ground radiates to a sky that is effectively much colder than the air.
    answer: explains
    why: 'The ground loses more heat by radiation to the cold sky than it gains from the air, until it is colder than the air. It can therefore fall below 0 °C.'
  - assertion: White paint stays cooler in sunlight than black paint.
    reason: White paint has a very low emissivity at room temperature.
    answer: reason-false
    why: White paint has an emissivity of about 0.9 at room temperature. It stays cooler because it absorbs little of the short-wave radiation of the sun.
  - assertion: In a liquid metal, the thermal boundary layer is thinner than the velocity layer.
    reason: Liquid metals have very small Prandtl numbers.
    answer: assertion-false
    why: 'Liquid metals do have $\mathrm{Pr} \ll 1$. Heat therefore diffuses faster than momentum, and the thermal layer is the thicker.'
  - assertion: For the same terminal temperatures and duty, counterflow needs less area than parallel flow.
    reason: Fouling lowers the overall coefficient of an exchanger.
    answer: both-true
    why: 'Counterflow needs less area because its log mean temperature difference is larger. Fouling does lower the overall coefficient, but in both arrangements alike.'
  - assertion: In parallel flow, the cold outlet temperature can exceed the hot outlet temperature.
    reason: In parallel flow, the temperature difference is maximum at the inlet.
    answer: assertion-false
    why: 'In parallel flow the difference is maximum at the inlet and decays along the exchanger, so the two temperatures approach each other but cannot cross.'
  - assertion: The local coefficient is highest at the entrance of a heated tube in laminar flow.
    reason: The thermal boundary layer is thickest at the entrance.
    answer: reason-false
    why: 'The thermal boundary layer starts at the entrance and is thinnest there, which is why the local coefficient is highest.'
