title: Assertions and reasons on refrigeration and moist air
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: The COP of a vapour-compression plant falls as its evaporator is made colder.
    reason: The work per kilogram rises and the refrigerating effect falls.
    answer: explains
    why: The COP is the second over the first.
  - assertion: Copper tubing is avoided in ammonia plants.
    reason: Ammonia has a high latent heat.
    answer: both-true
    why: The reason is that moist ammonia attacks copper.
  - assertion: R-134a has replaced R-12 in many uses.
    reason: R-134a has no global warming potential.
    answer: reason-false
    why: It spares ozone but is a strong greenhouse gas.
  - assertion: The COP of a refrigerator cannot exceed 1.
    reason: A refrigerator rejects more heat than it absorbs.
    answer: assertion-false
    why: The heat moved is often several times the work.
  - assertion: An absorption plant needs very little shaft work.
    reason: It raises the pressure of a liquid and not of a vapour.
    answer: explains
    why: The work $v\,\Delta p$ is small for a liquid.
  - assertion: A cooling coil below the dew point dries the air.
    reason: Dry air is denser than moist air at the same pressure and temperature.
    answer: both-true
    why: The coil dries the air because vapour condenses on it.
