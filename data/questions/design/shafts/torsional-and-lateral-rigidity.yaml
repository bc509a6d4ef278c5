title: Torsional and lateral rigidity of a shaft
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: 'Distinguish between the design of a shaft for torsional rigidity and its design for lateral rigidity.'
points:
  - of:
      - text: For torsional rigidity the angle of twist is limited, as in a camshaft that must keep its timing.
        terms: [twist]
      - text: For lateral rigidity the bending deflection is limited, to keep gears and bearings aligned.
        terms: [deflection | slope]
solution: |
  A shaft may be strong enough and still deform too much.

  For **torsional rigidity**, the angle of twist $\theta = TL/(GJ)$ is limited. A camshaft that twists too much, for
  example, opens its valves late.

  For **lateral rigidity**, the deflection and slope due to bending are limited. A sagging shaft makes gear teeth
  bear on one edge and tilts the journals in their bearings.
