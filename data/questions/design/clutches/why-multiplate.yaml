title: Reason for a multi-plate clutch
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Why is a multi-plate clutch preferred to a single-plate clutch in a motorcycle, and why is it usually run in oil?
points:
  - of:
      - text: Its several friction surfaces carry the torque within a small diameter.
        terms: [diameter | compact | space | size]
      - text: The oil carries away the heat, which the closely packed plates cannot shed to the air.
        terms: [heat | cooling | cools]
solution: |
  Its several friction surfaces carry the torque within a small diameter.

  The oil carries away the heat, which the closely packed plates cannot shed to the air.
