title: Facts on gears and gear trains
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  The module of a gear is its:
    Pitch diameter divided by its teeth: The module $m = d/z$ is the pitch diameter per tooth. It measures tooth size, so mating gears must have the same module.
    Teeth divided by its pitch diameter: That is the diametral pitch.
    Pitch circumference divided by its teeth: That is the circular pitch.
    Outside diameter divided by its teeth: The pitch circle is the reference.
  The radial height of a tooth above the pitch circle is the:
    Addendum: The addendum is the part of the tooth added outside the pitch circle. It equals one module in a standard full-depth tooth.
    Dedendum: That lies below the pitch circle.
    Clearance: That is the gap at the root.
    Working depth: That is the sum of two such heights.
  The amount by which a tooth space exceeds the mating tooth's thickness is the:
    Backlash: Backlash is the play left between mating teeth, measured on the pitch circle, so that errors and thermal expansion do not jam them.
    Clearance: That is a radial gap.
    Undercut: That is metal removed at the root.
    Face width: That is measured along the axis.
  An involute tooth profile is generated from the:
    Base circle: An involute is the path of the end of a taut string unwound from a circle, and that circle is called the base circle.
    Pitch circle: Cycloidal teeth start from it.
    Root circle: It only bounds the tooth space.
    Addendum circle: It only bounds the tip.
  Equal bevel gears on shafts at right angles are called:
    Mitre gears: Equal gears share the 90° shaft angle equally, so their pitch cones meet at 45°, like a mitre joint.
    Crown gears: Their pitch angle is 90°.
    Hypoid gears: Their axes do not meet.
    Herringbone gears: Their shafts are parallel.
  A rack is a gear whose pitch radius is:
    Infinite: As a gear's radius grows without limit, its pitch circle flattens into a straight line, which is the pitch line of a rack.
    Zero: That would be a point.
    Negative: That describes an internal gear.
    Variable: That describes a non-circular gear.
  A compound train whose first and last gears are coaxial is called:
    Reverted: The motion goes out to a parallel shaft and then reverts, or returns, to the original axis, as in a clock's hands.
    Simple: That has one gear on each shaft.
    Inverted: That term belongs to linkages.
    Idling: An idler is a single gear.
  A gear train in which the axis of some gear moves round another is:
    Epicyclic: 'Epicyclic means upon a circle: an arm carries a planet gear round the sun gear, so the planet''s axis itself moves.'
    Simple: All its axes are fixed.
    Compound: That only means two gears share a shaft.
    Tumbler: Its axes are fixed while it runs.
  The differential of a car lets the driving wheels:
    Turn at different speeds: On a bend the outer wheel travels farther than the inner one. The differential drives both while letting it turn faster, so neither skids.
    Steer through different angles: The steering linkage does that.
    Rise and fall separately: The suspension does that.
    Run in reverse: The gearbox does that.
  To avoid interference with a rack, a 20° full-depth pinion needs at least how many teeth?:
    '18': The least number is $2/\sin^2\phi$, which is 17.1 for a 20° pressure angle. Teeth come in whole numbers, so it is rounded up to 18.
    '12': That is for 25°.
    '14': That is for 20° stub teeth.
    '32': That is for 14.5°.
