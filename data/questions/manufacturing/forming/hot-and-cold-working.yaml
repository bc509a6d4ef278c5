title: The line between hot and cold working
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Distinguish between the hot working and the cold working of a metal. State one advantage of cold working.
points:
  - heading: Distinction
    of:
      - text: Hot working is done above the recrystallisation temperature, and cold working below it.
        terms: [recrystallisation | recrystallization, above | below]
  - heading: Advantage
    take: 1
    of:
      - {text: A better surface finish with no scale, terms: [finish | scale | oxidation]}
      - {text: Closer dimensional tolerances, terms: [tolerance | tolerances | accuracy]}
      - {text: Greater strength from strain hardening, terms: [strength | hardening | hardness]}
solution: >
  Hot working is plastic deformation above the metal's recrystallisation temperature, where new, strain-free grains
  keep forming. Cold working is done below that temperature. It leaves a smooth surface free of scale, holds closer
  tolerances, and strengthens the metal by strain hardening.
