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
  The pressure angle $\phi$ lies between the follower's direction of travel and the normal to the pitch curve,
  along which the cam pushes.

  Of the contact force $F$, only $F\cos\phi$ lifts the follower. The component $F\sin\phi$ is a side thrust that
  may jam it in its guide, so $\phi$ is usually kept below about 30°.

  A larger base circle spreads the same lift over a longer arc, like a gentler ramp, and reduces the angle.
  Offsetting the follower also reduces it during the rise, but increases it on the return.
