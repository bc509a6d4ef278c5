title: Assumptions of the Lewis equation
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: State four assumptions on which the Lewis equation for a gear tooth rests.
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
  The tooth is a cantilever with the tangential force at its tip, where the lever arm is longest.

  The radial component is neglected, since it adds only a small compression.

  One pair of teeth carries the whole load, spread uniformly across the face. This is cautious about the sharing
  between teeth, but supposes accurate alignment.

  Stress concentration at the root is neglected, so that the simple bending formula applies. The real stress at the
  fillet is higher, and a separate factor must allow for it.
