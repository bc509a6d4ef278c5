title: Assertions and reasons on welding
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: Copper is harder to spot weld than mild steel.
    reason: Copper has high electrical and thermal conductivities.
    answer: explains
    why: 'The low resistance of copper generates little $I^2R$ heat, and its high thermal conductivity carries that heat away from the joint.'
  - assertion: High-carbon steels are often preheated for welding.
    reason: Slower cooling forms less martensite in the heat-affected zone.
    answer: explains
    why: 'High-carbon steel hardens readily. Preheat slows the cooling, so less brittle martensite forms and the joint does not crack.'
  - assertion: Argon protects a weld pool from the air.
    reason: Argon is obtained by the distillation of liquid air.
    answer: both-true
    why: 'Argon protects the pool because it is inert and displaces the air. It is obtained from liquid air, but that is not the reason.'
  - assertion: Submerged arc welding is unsuited to overhead joints.
    reason: Submerged arc welding has a very low deposition rate.
    answer: reason-false
    why: The deposition rate is very high. The process is unsuited to overhead joints because the loose flux and the large pool would fall.
  - assertion: The heat-affected zone melts during welding.
    reason: The microstructure of the heat-affected zone is changed by welding.
    answer: assertion-false
    why: The heat-affected zone is the base metal whose microstructure is changed by the heat without melting; the melted region is the fusion zone.
  - assertion: Alternating current reduces arc blow.
    reason: An alternating current produces no magnetic field.
    answer: reason-false
    why: 'An alternating current does produce a magnetic field. The field reverses rapidly and is weakened by eddy currents, so the arc is deflected less.'
  - assertion: Brazing cannot join dissimilar metals.
    reason: The base metals do not melt in brazing.
    answer: assertion-false
    why: 'Because neither base metal melts, they do not mix to form brittle compounds, so brazing joins dissimilar metals well.'
