title: Facts on cams and followers
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  The size of a cam is specified by its:
    Base circle: The base circle is the smallest circle about the cam's axis that touches the profile. The lift is added to it, so it sets the size.
    Angle of ascent: It is the cam rotation during the rise, and can be the same for cams of any size.
    Pressure angle: It varies from point to point of the profile, and measures its steepness.
    Follower lift: It is the travel of the follower, which cams of different sizes can give.
  The period in which the follower rests while the cam turns is the:
    Dwell: During a dwell the profile is a circular arc about the cam's axis, so the follower does not move.
    Rise: During the rise the follower moves away from the cam's axis.
    Return: During the return the follower moves towards the cam's axis.
    Stroke: The stroke is the maximum travel of the follower, not a period of rest.
  Which one of the following cam followers has the highest rate of wear?:
    Knife-edge: The whole load slides on a sharp edge of tiny area, so the contact pressure and the wear are very high.
    Roller: Rolling replaces sliding at the contact, so the wear is low.
    Flat-faced: The contact stress is lower and the contact point moves across the face, which spreads the wear.
    Spherical-faced: Its large radius keeps the contact stress far below that of a knife edge.
  Which follower motion is best for high speeds?:
    Cycloidal: Cycloidal acceleration starts and ends at zero with no sudden jumps, so the jerk is finite and there is little shock.
    Uniform velocity: Its acceleration is infinite at the ends.
    Parabolic: Its acceleration changes suddenly at the start, middle and end of the stroke, giving infinite jerk.
    Simple harmonic: Its acceleration changes suddenly next to a dwell, giving infinite jerk.
  The rate of change of a follower's acceleration is called:
    Jerk: Jerk is the third time derivative of displacement. A high value means that the inertia force changes suddenly, causing shock.
    Throw: The throw is the maximum travel of the follower.
    Surge: Surge is a resonant vibration of the coils of the follower spring.
    Impulse: Impulse is the product of a force and the time for which it acts.
  The point of the pitch curve with the maximum pressure angle is the:
    Pitch point: The pitch point is defined as the place where the pressure angle is maximum. The circle through it about the cam's axis is the pitch circle.
    Trace point: The trace point is the point of the follower that generates the whole pitch curve.
    Nose: The nose is the point of maximum lift, where the pressure angle of a radial follower is zero.
    Cusp: A cusp is a sharp point formed where the radius of curvature of the profile falls to zero.
  The pressure angle of a translating follower with a flat face perpendicular to its stem is:
    0°: The pressure angle lies between the contact normal and the line of motion. The normal to this face is always parallel to the stem.
    30°: That is the usual upper limit for a roller follower, whose contact normal is inclined.
    45°: The normal to the flat face stays parallel to the stem, so it is never inclined at 45°.
    90°: That is the angle between the face and the stem; the pressure angle is measured to the normal.
  A follower whose line of motion does not pass through the cam's axis is called:
    Offset: The follower's line is set off to one side of the cam's axis, which can lower the pressure angle and side thrust during the rise.
    Radial: The line of motion of a radial follower passes through the cam's axis.
    Mushroom: This term describes the shape of the follower's face, not its line of motion.
    Positive-return: This term means that the cam drives the follower both ways, without a spring.
  A cam with straight flanks and a circular nose is a:
    Tangent cam: The straight flanks are tangents to both the base circle and the nose circle, which gives this cam its name.
    Circular-arc cam: Its flanks are circular arcs, not straight lines.
    Cylindrical cam: It is a cylinder with a groove cut round it, and has no flanks or nose.
    Conjugate cam: It is a pair of discs that drive two rollers of one follower.
  The camshaft of a four-stroke engine rotates at what multiple of the crankshaft's speed?:
    One half: Each valve opens once in a cycle, and a four-stroke cycle takes two crankshaft turns, so the camshaft turns once for every two.
    One: Equal speeds suit a two-stroke engine, whose cycle takes one revolution.
    Two: It is the crankshaft that runs at twice the speed of the camshaft.
    One quarter: Four strokes take two revolutions, not four.
