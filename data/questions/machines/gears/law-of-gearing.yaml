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
  For a constant velocity ratio, the common normal at the point of contact must always pass through a fixed point on the line of centres.

  Every normal to an involute is a tangent to its base circle.

  The common normal is therefore the common tangent of the two base circles, a fixed line that cuts the line of centres at one point.
