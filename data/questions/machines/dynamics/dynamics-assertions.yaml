title: Assertions and reasons on the dynamics of machines
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: The reciprocating mass of a single-cylinder engine is only partly balanced by a counterweight.
    reason: A revolving counterweight adds an unbalanced force at right angles to the line of stroke.
    answer: explains
    why: A counterweight that cancelled the whole primary force along the stroke would add an equal unbalanced force at right angles to it. Partial balance shares the unbalance between the two directions.
  - assertion: A multi-cylinder engine needs a smaller flywheel than a single-cylinder engine of the same power and speed.
    reason: A multi-cylinder engine has a greater fluctuation of turning moment.
    answer: reason-false
    why: The power strokes of the cylinders are spread over the cycle, so the turning moment fluctuates less, not more. That is why a smaller flywheel is enough.
  - assertion: A rotor in static balance is always in dynamic balance.
    reason: The centre of mass of a statically balanced rotor lies on its axis.
    answer: assertion-false
    why: Static balance puts the centre of mass on the axis, so the resultant force is zero. Masses in different planes may still leave an unbalanced couple.
  - assertion: The rolling of a ship causes no gyroscopic couple from a rotor whose axis lies fore and aft.
    reason: Rolling does not change the direction of such a rotor's axis.
    answer: explains
    why: A gyroscopic couple arises only when the spin axis changes direction. The ship rolls about an axis parallel to the spin axis, so there is no precession and no couple.
  - assertion: A Watt governor is unsuitable for high speeds.
    reason: A Watt governor is a centrifugal governor.
    answer: both-true
    why: A Watt governor is centrifugal, but so are governors that work well at high speed. It is unsuitable because its height, $g/\omega^2$, changes very little at high speed.
  - assertion: Most of a flywheel's mass is placed in its rim.
    reason: The hoop stress in a thin rotating rim falls as its speed rises.
    answer: reason-false
    why: Mass at the rim gives the maximum moment of inertia for a given mass. The hoop stress is $\rho v^2$, so it rises as the square of the speed and does not fall.
