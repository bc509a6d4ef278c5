title: Assumptions of the Lewis equation
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: State four assumptions on which the Lewis equation for a gear tooth is based.
points:
  - of:
      - text: The tooth is a cantilever, loaded at its tip by the tangential force.
        terms: [cantilever | tip]
      - text: The radial component of the force is neglected.
        terms: [radial]
      - text: One pair of teeth carries the whole load, spread uniformly across the face.
        terms: [one pair | single | uniformly]
      - text: Stress concentration at the root is neglected.
        terms: [concentration]
solution: |
  1. The tooth is a cantilever with the tangential force at its tip, where the moment arm is longest.
  2. The radial component of the tooth force is neglected, since it adds only a small compressive stress.
  3. One pair of teeth carries the whole load, distributed uniformly across the face width. This is on the safe side as regards load sharing, but requires accurate alignment.
  4. Stress concentration at the root is neglected, so that the simple bending formula applies. The actual stress at the fillet is higher, and a separate factor must allow for it.
