title: Assertions and reasons on flow past bodies
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: The drag coefficient of a smooth sphere drops sharply near a Reynolds number of 300 000.
    reason: The boundary layer becomes turbulent and separates later, which narrows the wake.
    answer: explains
    why: The smaller wake cuts the pressure drag.
  - assertion: Streamlining a bluff body reduces its drag at high Reynolds numbers.
    reason: Streamlining reduces the area on which skin friction acts.
    answer: reason-false
    why: The wetted area grows; it is the pressure drag that falls.
  - assertion: The wall shear stress rises along a flat plate in laminar flow.
    reason: The boundary layer thickens along the plate.
    answer: assertion-false
    why: A thicker layer has a smaller gradient at the wall, so the stress falls.
  - assertion: The flow outside a thin boundary layer may be treated as inviscid.
    reason: Velocity gradients outside the layer are too small to give appreciable shear stress.
    answer: explains
    why: Viscous stress needs a large gradient when the viscosity is small.
  - assertion: A wire in a wind can give out a musical note.
    reason: The density of air falls with altitude.
    answer: both-true
    why: The note comes from the periodic shedding of vortices.
  - assertion: A boundary layer on a smooth wall separates most readily where the stream accelerates.
    reason: The pressure falls in the direction in which an inviscid stream accelerates.
    answer: assertion-false
    why: A falling pressure helps the layer on; separation needs a rising one.
  - assertion: An aerofoil loses lift when its angle of attack is made too large.
    reason: At a large angle of attack the flow separates from its lower surface.
    answer: reason-false
    why: It is the upper, suction surface that stalls.
