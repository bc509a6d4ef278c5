title: Welding compared with riveting
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Give five advantages and three drawbacks of welded joints compared with riveted joints.
points:
  - of:
      - text: The structure is lighter, since it needs no cover plates or rivet heads.
        terms: [lighter | weight]
      - text: The joint efficiency is higher, since no holes weaken the plates.
        terms: [efficiency | holes | stronger]
      - text: The joint is leak-proof without caulking.
        terms: [leak | tight | leakproof]
      - text: Welding is quicker and cheaper, since nothing has to be marked out and drilled.
        terms: [quicker | faster | cheaper | cost | time]
      - text: A welded structure is easily altered or repaired.
        terms: [altered | alteration | alterations | repaired | repair | modified]
      - text: The joint is rigid and may be brittle, so it cracks more readily under fatigue or shock.
        terms: [brittle | fatigue | cracks | crack]
      - text: Uneven heating leaves residual stress and distortion.
        terms: [residual | distortion]
      - text: Hidden defects make inspection harder, and quality depends on the welder's skill.
        terms: [inspection | skill | skilled | defects]
solution: |
  **Advantages**

  1. The structure is lighter, since it needs no cover plates or rivet heads.
  2. The joint efficiency is higher, since no holes weaken the plates.
  3. The joint is leak-proof without caulking, which suits tanks and pressure vessels.
  4. Welding is quicker and cheaper, since nothing has to be marked out and drilled.
  5. A welded structure is easily altered or repaired, by cutting a part out or welding one on.

  **Drawbacks**

  1. The joint is rigid, and the heated metal beside it may be brittle, so it cracks more readily under fatigue or shock.
  2. Uneven heating leaves residual stress and distortion, which may need heat treatment to relieve.
  3. Hidden defects make inspection harder, and quality depends on the welder's skill.
