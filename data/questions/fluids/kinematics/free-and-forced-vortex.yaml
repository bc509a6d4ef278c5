title: Free and forced vortices
exams: [rpsc, diploma, ese]
difficulty: easy
level: recall
text: |
  Distinguish between a free vortex and a forced vortex, with one example of each.
points:
  - each: 1
    of:
      - text: In a free vortex the velocity varies inversely as the radius.
        terms: [inversely | irrotational | angular momentum]
      - text: In a forced vortex a torque turns the fluid as a solid body.
        terms: [solid body | rigid body | constant angular velocity | directly proportional]
      - text: 'Free: a draining sink, a whirlpool or a tornado.'
        terms: [sink | basin | whirlpool | tornado | drain | bath]
      - text: 'Forced: a spinning vessel or an impeller.'
        terms: [impeller | spinning | rotating cylinder | rotating vessel | stirred | centrifuge]
solution: |
  A **free vortex** needs no torque. Its velocity varies inversely as the radius, and it is irrotational. The swirl over
  the outlet of a sink is an example.

  A **forced vortex** is driven by a torque and turns as a solid body, with $v = \omega r$. Liquid in a spinning vessel
  is an example.
