title: Welding compared with riveting
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Give three advantages and two drawbacks of welded joints compared with riveted joints.
points:
  - of:
      - text: The structure is lighter, since it needs no cover plates or rivet heads.
        terms: [lighter | weight]
      - text: The joint efficiency is higher, since no holes weaken the plates.
        terms: [efficiency | holes | stronger]
      - text: The joint is leak-proof without caulking.
        terms: [leak | tight | leakproof]
      - text: Uneven heating leaves residual stress and distortion.
        terms: [residual | distortion]
      - text: Hidden defects make inspection harder, and quality depends on the welder's skill.
        terms: [inspection | skill | skilled | defects]
solution: |
  The structure is lighter, since it needs no cover plates or rivet heads.

  The joint efficiency is higher, since no holes weaken the plates.

  The joint is leak-proof without caulking.

  Uneven heating leaves residual stress and distortion.

  Hidden defects make inspection harder, and quality depends on the welder's skill.
