title: Sunk keys and saddle keys
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: How do a sunk key and a hollow saddle key each transmit torque?
points:
  - of:
      - text: A sunk key lies in keyways in both shaft and hub, and drives positively by its resistance to shear.
        terms: [shear | positive | positively]
      - text: A hollow saddle key has a keyway in the hub only and drives by friction, so it suits light loads.
        terms: [friction]
solution: |
  A **sunk key** lies half in the shaft and half in the hub. The shaft pushes on one side and the hub on the other,
  so they cannot slip unless the key fails in shear or crushing. This positive drive suits heavy torques.

  A **hollow saddle key** has a keyway in the hub only, and its curved underside is wedged on to the plain shaft.
  Friction alone carries the torque, so it suits only light loads.
