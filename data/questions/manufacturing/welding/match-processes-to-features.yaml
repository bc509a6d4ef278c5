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
solution: >
  The arc processes differ in electrode and shield: tungsten and inert gas (GTAW), fed wire and gas (GMAW), fed wire and
  granular flux (SAW), and a coated stick (SMAW). Thermit welding takes its heat from a chemical reaction, seam welding from
  current between wheels, and electron beam welding from electrons in a vacuum. Friction stir welding joins in the solid state.
