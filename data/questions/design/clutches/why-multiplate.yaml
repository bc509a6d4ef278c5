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
  A clutch carries the torque $T = n\mu WR$, where $n$ is the number of friction surfaces, $W$ the axial force and
  $R$ the mean radius. More surfaces give the same torque at a smaller diameter, which suits the little space in a
  motorcycle.

  Slipping makes heat, and closely packed plates cannot shed it to the air. Oil carries it away and smooths the
  engagement. The extra plates make up for the lower friction in oil.
