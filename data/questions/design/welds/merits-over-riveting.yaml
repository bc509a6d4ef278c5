title: Welding compared with riveting
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: 'Explain four advantages and three disadvantages of welded joints compared with riveted joints.'
points:
  - take: 4
    each: 1.25
    of:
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
      - text: The surface is smooth, so it looks better and is easier to paint.
        terms: [smooth | appearance]
      - text: Shapes that are difficult to rivet, such as tubes, can be joined.
        terms: [shapes | tubes | complicated]
      - text: Welding is much less noisy than riveting.
        terms: [noise | noisy | noiseless | quieter]
  - take: 3
    of:
      - text: The joint is rigid and may be brittle, so it cracks more readily under fatigue or shock.
        terms: [brittle | fatigue | cracks | crack]
      - text: Uneven heating leaves residual stress and distortion.
        terms: [residual | distortion]
      - text: Hidden defects make inspection harder.
        terms: [inspection | defects]
      - text: The quality depends on the skill of the welder.
        terms: [skill | skilled]
solution: |
  **Advantages** (any four)

  1. **Lower weight.** The plates are joined directly, without the cover plates, gussets and rivet heads of a riveted joint, so the structure is lighter and uses less metal.
  2. **Higher efficiency.** Rivet holes reduce the section and concentrate the stress. A weld needs no holes, and a good butt weld is as strong as the plate itself.
  3. **Tightness.** A weld is continuous, so it is leak-proof, whereas a riveted seam must be caulked. This suits tanks, pipes and pressure vessels.
  4. **Lower cost.** No holes have to be marked out, drilled and aligned, so welding is quicker and needs less labour.
  5. **Easy alteration.** A welded structure is readily altered or repaired, by cutting a part out or welding one on, without matching any holes.
  6. **Appearance.** No rivet heads project, so the surface is smooth and easy to paint.
  7. **Freedom of shape.** Tubes and other shapes that give no access for riveting can be joined.
  8. **Less noise.** There is no hammering, so the work is much quieter.

  **Disadvantages** (any three)

  1. **Cracking.** The joint is rigid, and the heat-affected zone beside it may be brittle. It cracks more readily under fatigue or shock, and a crack can run on from one plate into the next.
  2. **Residual stress.** Uneven heating and cooling leave residual stress and distortion, which may need stress-relieving heat treatment and straightening.
  3. **Inspection.** Defects such as porosity and slag inclusions are hidden, and need radiographic or ultrasonic inspection, whereas a loose rivet is found by tapping it.
  4. **Skill.** The quality of a weld depends on the welder, so skilled labour and close supervision are needed.
