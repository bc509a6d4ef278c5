title: Assumptions of the Lewis equation
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: State four assumptions on which the Lewis equation for a gear tooth is based.
points:
  - take: 4
    of:
      - text: The tooth is a cantilever, loaded at its tip by the tangential force.
        terms: [cantilever | tip]
      - text: The radial component of the force is neglected.
        terms: [radial]
      - text: One pair of teeth carries the whole load.
        terms: [one pair | single]
      - text: The load is spread uniformly across the face width.
        terms: [uniformly | uniform]
      - text: The forces due to sliding friction are neglected.
        terms: [friction]
      - text: Stress concentration at the root is neglected.
        terms: [concentration]
solution: |
  Any four of the following are sufficient.

  1. The tooth is a cantilever with the tangential force at its tip, where the moment arm is longest.
  2. The radial component of the tooth force is neglected, since it adds only a small compressive stress.
  3. One pair of teeth carries the whole load. This is on the safe side, since two pairs share it for part of the time.
  4. The load is distributed uniformly across the face width, which requires accurate alignment.
  5. The forces due to sliding friction between the teeth are neglected.
  6. Stress concentration at the root is neglected, so that the simple bending formula applies. The actual stress at the fillet is higher, and a separate factor must allow for it.
