title: Assertions and reasons on gears and linkages
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A small change of centre distance does not alter the speed ratio of involute gears.
    reason: The speed ratio of involute gears is fixed by their base circles.
    answer: explains
    why: The base circles do not change with the mounting.
  - assertion: A larger pressure angle allows a pinion with fewer teeth without interference.
    reason: A larger pressure angle gives a larger base circle for the same pitch circle.
    answer: reason-false
    why: The base circle, $r\cos\phi$, becomes smaller.
  - assertion: An idler changes the magnitude of the speed ratio of a simple gear train.
    reason: An idler reverses the sense of rotation of the last gear.
    answer: assertion-false
    why: Its teeth cancel out of the ratio.
  - assertion: A cycloidal follower motion suits high-speed cams.
    reason: A cycloid is traced by a point on a circle that rolls along a straight line.
    answer: both-true
    why: It suits high speed because its acceleration has no jumps.
  - assertion: Three links pinned into a triangle form a structure.
    reason: A planar chain of three links and three turning pairs has no degree of freedom.
    answer: explains
    why: Kutzbach's criterion gives 6 − 6 = 0.
  - assertion: The piston of a fixed-cylinder engine has a Coriolis acceleration.
    reason: A Coriolis acceleration arises when a point slides along a rotating link.
    answer: assertion-false
    why: The cylinder does not rotate.
