title: Steps of making a part from powder
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 4
text: >
  List, in order, the four main steps of powder metallurgy, and describe each briefly.
points:
  - of:
      - {text: 'The powder is made, for example by atomisation.', terms: [atomisation | atomization | reduction | electrolysis]}
      - {text: Powders and lubricant are blended., terms: [blending | mixing | blended | mixed]}
      - {text: The mix is compacted in a die., terms: [compacting | compaction | pressing | pressed | briquetting]}
      - {text: The compact is sintered below its melting point., terms: [sintering | sintered]}
solution: |
  1. **Powder production.** The powder is made by atomisation of a melt, or by reduction of an oxide.
  2. **Blending.** It is mixed uniformly with alloying powders and a lubricant.
  3. **Compaction.** The mix is pressed in a die into a weak green compact of the required shape.
  4. **Sintering.** The compact is heated below its melting point in a protective atmosphere, so that the particles bond by diffusion.
