title: Facts on cams and followers
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  The size of a cam is specified by its:
    Base circle: The base circle is the smallest circle about the cam's axis that touches the profile. The lift is added to it, so it sets the size.
    Angle of ascent: That is part of the motion.
    Pressure angle: That varies round the cam.
    Follower lift: That is part of the motion.
  The period in which the follower rests while the cam turns is the:
    Dwell: The profile is then an arc about the cam's axis.
    Rise: The follower moves outwards.
    Return: The follower moves inwards.
    Stroke: That is a distance.
  Which follower wears fastest?:
    Knife-edge: The whole load slides on a sharp edge of tiny area, so the contact pressure and the wear are very high.
    Roller: It rolls on the cam.
    Flat-faced: Its contact moves across the face.
    Spherical-faced: Its contact is gently curved.
  Which follower motion is best for high speeds?:
    Cycloidal: Cycloidal acceleration starts and ends at zero with no sudden jumps, so the jerk is finite and there is little shock.
    Uniform velocity: Its acceleration is infinite at the ends.
    Parabolic: Its acceleration jumps three times.
    Simple harmonic: Its acceleration jumps next to a dwell.
  The rate of change of a follower's acceleration is called:
    Jerk: Jerk is the third time derivative of displacement. A high value means that the inertia force changes suddenly, causing shock.
    Throw: That is a distance.
    Surge: That is a wave in a spring.
    Impulse: That is force times time.
  The point of the pitch curve with the greatest pressure angle is the:
    Pitch point: The pitch point is defined as the place where the pressure angle peaks. The circle through it about the cam's axis is the pitch circle.
    Trace point: That is on the follower.
    Nose: That is the point of greatest lift.
    Cusp: That is a fault of the profile.
  The pressure angle of a translating follower with a flat face square to its stem is:
    0°: The pressure angle lies between the contact normal and the line of motion. The normal to this face is always parallel to the stem.
    30°: That is a usual limit for rollers.
    45°: The normal never tilts.
    90°: The follower could not be lifted.
  A follower whose line of travel misses the cam's axis is called:
    Offset: The follower's line is set off to one side of the cam's axis, which can lower the pressure angle and side thrust during the rise.
    Radial: Its line passes through the axis.
    Mushroom: That describes the face.
    Positive-return: That describes how contact is kept.
  A cam with straight flanks and a circular nose is a:
    Tangent cam: The straight flanks are tangents to both the base circle and the nose circle, which gives this cam its name.
    Circular-arc cam: Its flanks are curved.
    Cylindrical cam: It has a groove round a drum.
    Conjugate cam: It is a pair of discs.
  The camshaft of a four-stroke engine turns at what multiple of the crankshaft's speed?:
    One half: Each valve opens once in a cycle, and a four-stroke cycle takes two crankshaft turns, so the camshaft turns once for every two.
    One: That suits a two-stroke engine.
    Two: The ratio is inverted.
    One quarter: Four strokes take two revolutions, not four.
