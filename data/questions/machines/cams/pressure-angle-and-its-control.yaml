title: Pressure angle of a cam and its control
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: Define the pressure angle of a cam. Why is it kept small, and how can it be reduced for a given follower motion?
points:
  - of:
      - text: It is the angle between the follower's direction of travel and the normal to the pitch curve.
        terms: [normal]
      - text: A large angle raises the side thrust, and may jam the follower in its guide.
        terms: [thrust | jam | jamming]
      - text: It is reduced by a larger base circle or, during the rise, by offsetting the follower.
        terms: [base circle | prime circle | offset | offsetting]
solution: |
  It is the angle between the follower's direction of travel and the normal to the pitch curve.

  A large angle raises the side thrust, and may jam the follower in its guide.

  It is reduced by a larger base circle or, during the rise, by offsetting the follower.
