title: Assertions and reasons on the dynamics of machines
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: The reciprocating mass of a single-cylinder engine is only partly balanced by a counterweight.
    reason: A revolving counterweight adds an unbalanced force at right angles to the line of stroke.
    answer: explains
    why: Full balance would only turn the primary force through 90°.
  - assertion: A multi-cylinder engine needs a smaller flywheel than a single-cylinder engine of the same power and speed.
    reason: A multi-cylinder engine has a greater fluctuation of turning moment.
    answer: reason-false
    why: Its overlapping power strokes make the torque more even.
  - assertion: A rotor in static balance is always in dynamic balance.
    reason: The centre of mass of a statically balanced rotor lies on its axis.
    answer: assertion-false
    why: An unbalanced couple may remain.
  - assertion: The rolling of a ship causes no gyroscopic couple from a rotor whose axis lies fore and aft.
    reason: Rolling does not change the direction of such a rotor's axis.
    answer: explains
    why: Without precession there is no couple.
  - assertion: A Watt governor is unsuitable for high speeds.
    reason: A Watt governor is a centrifugal governor.
    answer: both-true
    why: It fails because its height changes very little at high speed; other centrifugal governors work well there.
  - assertion: Most of a flywheel's mass is placed in its rim.
    reason: The hoop stress in a thin rotating rim falls as its speed rises.
    answer: reason-false
    why: The rim gives the most inertia for its mass; the stress rises as the square of the speed.
