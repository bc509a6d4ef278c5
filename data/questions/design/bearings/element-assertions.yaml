title: Assertions and reasons on bearings and drives
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A hydrodynamic bearing wears mostly during starting and stopping.
    reason: The load-carrying film forms only when the journal turns fast enough.
    answer: explains
    why: At low speed the surfaces touch.
  - assertion: Doubling the load on a ball bearing cuts its life to one eighth.
    reason: The races of ball bearings are made of hardened steel.
    answer: both-true
    why: The fall follows from the cubic load-life law; hardness does not explain it.
  - assertion: Clutches are usually designed on the uniform wear theory.
    reason: The uniform wear theory predicts a higher torque than the uniform pressure theory for one axial force.
    answer: reason-false
    why: It predicts a lower torque, and so is the safer.
  - assertion: Herringbone gears need heavy thrust bearings.
    reason: The two halves of a herringbone gear have helices of opposite hand.
    answer: assertion-false
    why: The opposite thrusts cancel.
  - assertion: When a pinion and its gear are of one material, the pinion is designed for bending.
    reason: The Lewis form factor is smaller for a gear with fewer teeth.
    answer: explains
    why: Both carry the same force, so the smaller form factor marks the weaker tooth.
  - assertion: A worm drive is more efficient than a spur drive.
    reason: The teeth of a worm drive slide heavily on each other.
    answer: assertion-false
    why: Sliding makes it less efficient.
  - assertion: Babbitt is used to line journal bearings.
    reason: Babbitt has a low fatigue strength.
    answer: both-true
    why: It is used for its conformability and embeddability; low fatigue strength is a drawback.
