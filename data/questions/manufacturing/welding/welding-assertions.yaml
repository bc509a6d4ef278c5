title: Assertions and reasons on welding
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: Copper is harder to spot weld than mild steel.
    reason: Copper has high electrical and thermal conductivities.
    answer: explains
    why: Little heat is generated, and it soon spreads.
  - assertion: High-carbon steels are often preheated for welding.
    reason: Slower cooling forms less martensite in the heat-affected zone.
    answer: explains
    why: Preheat slows the cooling, and so prevents cracks.
  - assertion: Argon protects a weld pool from the air.
    reason: Argon is obtained by the distillation of liquid air.
    answer: both-true
    why: It protects by being inert and displacing air; its source is beside the point.
  - assertion: Submerged arc welding is unsuited to overhead joints.
    reason: Submerged arc welding has a very low deposition rate.
    answer: reason-false
    why: Its rate is high; the loose flux and large pool would fall.
  - assertion: The heat-affected zone melts during welding.
    reason: The microstructure of the heat-affected zone is changed by welding.
    answer: assertion-false
    why: It is the base metal that changes without melting.
  - assertion: Alternating current reduces arc blow.
    reason: An alternating current produces no magnetic field.
    answer: reason-false
    why: It produces a reversing field, which eddy currents weaken.
  - assertion: Brazing cannot join dissimilar metals.
    reason: The base metals do not melt in brazing.
    answer: assertion-false
    why: Brazing joins dissimilar metals well because neither of them melts.
