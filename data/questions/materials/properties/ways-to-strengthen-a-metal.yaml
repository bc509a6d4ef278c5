title: Ways of strengthening a metal
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
marks: 4
text: >
  Name four ways of strengthening a metal, and state the obstacle to dislocations in each.
points:
  - take: 4
    of:
      - {text: Grain refinement adds boundaries., terms: [grain, boundaries | boundary]}
      - {text: Solid solution adds solute atoms that strain the lattice., terms: [solid solution | alloying, solute | atoms]}
      - {text: Cold work adds tangles of other dislocations., terms: [cold work | cold working | work hardening | strain hardening, tangle | tangles | density
            | other dislocations]}
      - {text: Precipitation hardening adds fine particles., terms: [precipitation | age hardening | dispersion, particles | precipitates]}
solution: |
  A metal yields by the motion of dislocations, so any obstacle to them strengthens it.

  1. **Grain refinement** adds grain boundaries, at which slip must change direction.
  2. **Solid solution strengthening** adds solute atoms, which strain the lattice and pin the dislocations.
  3. **Cold work** multiplies the dislocations, whose tangles block one another.
  4. **Precipitation hardening** forms fine particles that the dislocations must cut or bypass.
