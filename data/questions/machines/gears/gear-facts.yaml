title: Facts on gears and gear trains
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  The module of a gear is its:
    Pitch diameter divided by its teeth: It is given in millimetres.
    Teeth divided by its pitch diameter: That is the diametral pitch.
    Pitch circumference divided by its teeth: That is the circular pitch.
    Outside diameter divided by its teeth: The pitch circle is the reference.
  The radial height of a tooth above the pitch circle is the:
    Addendum: It equals one module in a standard tooth.
    Dedendum: That lies below the pitch circle.
    Clearance: That is the gap at the root.
    Working depth: That is the sum of two such heights.
  The amount by which a tooth space exceeds the mating tooth's thickness is the:
    Backlash: It is measured along the pitch circle.
    Clearance: That is a radial gap.
    Undercut: That is metal removed at the root.
    Face width: That is measured along the axis.
  An involute tooth profile is generated from the:
    Base circle: A taut string is unwound from it.
    Pitch circle: Cycloidal teeth start from it.
    Root circle: It only bounds the tooth space.
    Addendum circle: It only bounds the tip.
  Equal bevel gears on shafts at right angles are called:
    Mitre gears: Their pitch angles are 45°.
    Crown gears: Their pitch angle is 90°.
    Hypoid gears: Their axes do not meet.
    Herringbone gears: Their shafts are parallel.
  A rack is a gear whose pitch radius is:
    Infinite: Its pitch circle becomes a straight line.
    Zero: That would be a point.
    Negative: That describes an internal gear.
    Variable: That describes a non-circular gear.
  A compound train whose first and last gears are coaxial is called:
    Reverted: It is used in clocks and lathe back gears.
    Simple: That has one gear on each shaft.
    Inverted: That term belongs to linkages.
    Idling: An idler is a single gear.
  A gear train in which the axis of some gear moves round another is:
    Epicyclic: An arm carries the planet.
    Simple: All its axes are fixed.
    Compound: That only means two gears share a shaft.
    Tumbler: Its axes are fixed while it runs.
  The differential of a car lets the driving wheels:
    Turn at different speeds: The outer wheel travels farther on a bend.
    Steer through different angles: The steering linkage does that.
    Rise and fall separately: The suspension does that.
    Run in reverse: The gearbox does that.
  To avoid interference with a rack, a 20° full-depth pinion needs at least how many teeth?:
    '18': $2/\sin^2 20°$ is 17.1.
    '12': That is for 25°.
    '14': That is for 20° stub teeth.
    '32': That is for 14.5°.
