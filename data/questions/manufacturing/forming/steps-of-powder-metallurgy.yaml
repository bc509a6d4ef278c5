title: Steps of making a part from powder
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 4
text: >
  List, in order, the four main steps of powder metallurgy, with a line on each.
points:
  - of:
      - {text: 'The powder is made, for example by atomisation.', terms: [atomisation | atomization | reduction | electrolysis]}
      - {text: Powders and lubricant are blended., terms: [blending | mixing | blended | mixed]}
      - {text: The mix is compacted in a die., terms: [compacting | compaction | pressing | pressed | briquetting]}
      - {text: The compact is sintered below its melting point., terms: [sintering | sintered]}
solution: |
  First the powder is made, by atomisation of a melt or reduction of an oxide. Blending then mixes it with alloying powders and a lubricant. Compaction in a die gives a weak part of the right shape. Finally, sintering below the melting point, in a protective atmosphere, bonds the particles by diffusion.
