title: Match welding processes with their features
exams: [gate, ese, ssc]
difficulty: easy
level: recall
text: Match each welding process with its characteristic feature.
pairs:
  headings: [Process, Feature]
  of:
    - [Gas tungsten arc welding, Non-consumable electrode under an inert gas]
    - [Gas metal arc welding, Continuously fed bare wire under a shielding gas]
    - [Submerged arc welding, Arc hidden beneath a bed of granular flux]
    - [Shielded metal arc welding, Consumable stick electrode with a flux coating]
    - [Thermit welding, Reduction of iron oxide by aluminium]
    - [Resistance seam welding, Overlapping nuggets made between wheel electrodes]
    - [Friction stir welding, Rotating pin that mixes the metal without melting it]
    - [Electron beam welding, 'Deep, narrow fusion zone made in a vacuum']
solution: |
  Welding processes differ in their source of heat and in how they keep air from the hot metal. Arc processes
  differ also in whether the electrode is consumed.
