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
  Grain refinement adds boundaries, at which slip must change direction. In solid solution strengthening, solute atoms strain the lattice. Cold work multiplies dislocations, whose tangles block one another. Precipitation hardening forms fine particles that dislocations must cut or bypass.
