title: Assertions and reasons on gears and linkages
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A small change of centre distance does not alter the speed ratio of involute gears.
    reason: The speed ratio of involute gears is fixed by their base circles.
    answer: explains
    why: The speed ratio is the inverse ratio of the base radii. These are fixed when the teeth are cut, so a change of centre distance leaves the ratio unaltered.
  - assertion: A larger pressure angle allows a pinion with fewer teeth without interference.
    reason: A larger pressure angle gives a larger base circle for the same pitch circle.
    answer: reason-false
    why: The base radius is $r\cos\phi$, so a larger pressure angle gives a smaller base circle. More of the flank is then involute, which is why fewer teeth can be used.
  - assertion: An idler changes the magnitude of the speed ratio of a simple gear train.
    reason: An idler reverses the sense of rotation of the last gear.
    answer: assertion-false
    why: An idler is both driven and driving, so its teeth cancel from the ratio. It adds one external mesh, and so only reverses the sense of rotation.
  - assertion: A cycloidal follower motion suits high-speed cams.
    reason: A cycloid is traced by a point on a circle that rolls along a straight line.
    answer: both-true
    why: Cycloidal motion suits high speeds because its acceleration changes without sudden jumps. The definition of a cycloid is correct, but does not give this reason.
  - assertion: Three links pinned into a triangle form a structure.
    reason: A planar chain of three links and three turning pairs has no degree of freedom.
    answer: explains
    why: With 3 links and 3 turning pairs, Kutzbach's criterion gives $F = 3(3 - 1) - 2 \times 3 = 0$. No relative motion is possible, so the chain is a structure.
  - assertion: The piston of a fixed-cylinder engine has a Coriolis acceleration.
    reason: A Coriolis acceleration arises when a point slides along a rotating link.
    answer: assertion-false
    why: The Coriolis component is $2\omega v$, where $\omega$ is the angular velocity of the guide. A fixed cylinder has $\omega = 0$, so the piston has no such component.
