title: Assertions and reasons on refrigeration and moist air
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: The COP of a vapour-compression plant falls as its evaporator is made colder.
    reason: The work per kilogram rises and the refrigerating effect falls.
    answer: explains
    why: A colder evaporator means a higher pressure ratio, so more work, and more flash vapour, so less refrigerating effect. The COP is the effect divided by the work, so it falls.
  - assertion: Copper tubing is avoided in ammonia plants.
    reason: Ammonia has a high latent heat.
    answer: both-true
    why: Ammonia does have a high latent heat, but that has no bearing on the material. Copper is avoided because moist ammonia corrodes it.
  - assertion: R-134a has replaced R-12 in many uses.
    reason: R-134a has no global warming potential.
    answer: reason-false
    why: R-134a replaced R-12 because it has no chlorine and does not deplete ozone. It is still a strong greenhouse gas, with a global warming potential of about 1400.
  - assertion: The COP of a refrigerator cannot exceed 1.
    reason: A refrigerator rejects more heat than it absorbs.
    answer: assertion-false
    why: A refrigerator rejects the heat absorbed plus the work, so Statement II is true. The heat absorbed is often several times the work, so a COP of 3 or 4 is common.
  - assertion: An absorption plant needs very little shaft work.
    reason: It raises the pressure of a liquid and not of a vapour.
    answer: explains
    why: The work of raising the pressure is $\int v\,dp$ per kilogram. The vapour is first dissolved in a liquid, whose specific volume is very small, so the pump needs little work.
  - assertion: A cooling coil below the dew point dries the air.
    reason: Dry air is denser than moist air at the same pressure and temperature.
    answer: both-true
    why: Dry air is denser, because water vapour has a lower molar mass than air. But the coil dries the air for another reason, namely that vapour condenses on a surface below the dew point.
