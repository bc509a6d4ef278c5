title: The law of gearing
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: State the law of gearing, and show why involute teeth satisfy it.
points:
  - of:
      - text: For a constant velocity ratio, the common normal at the point of contact must always pass through a fixed point on the
          line of centres.
        terms: [common normal, fixed point | pitch point]
      - text: Every normal to an involute is a tangent to its base circle.
        terms: [tangent, base circle | base circles]
      - text: The common normal is therefore the common tangent of the two base circles, a fixed line that cuts the line of centres
          at one point.
        terms: [common tangent | fixed line]
solution: |
  At the contact, both teeth must have the same velocity along their common normal, or they would part or dig in.
  It follows that the speeds are inversely as the two lengths into which this normal divides the line of centres.
  Hence the **law**: for a constant velocity ratio, the common normal must always pass through a fixed point, the
  pitch point.

  An involute is traced by a taut string unwinding from a circle. The string is the normal, so every normal is a
  tangent to the base circle. The normal shared by two teeth is therefore the common tangent of both base circles.
  This is a fixed line, and always cuts the line of centres at the same point.
