title: Match welding processes with their features
exams: [gate, ese, ssc]
difficulty: easy
level: recall
text: Match each welding process with its characteristic feature.
pairs:
  headings: [Process, Feature]
  of:
    - [Gas tungsten arc welding, Non-consumable electrode under an inert gas, 'Tungsten does not melt in the arc, and argon or helium protects it and the pool.']
    - [Gas metal arc welding, Continuously fed bare wire under a shielding gas, 'The wire is both electrode and filler, and gas from the nozzle takes the place of a flux.']
    - [Submerged arc welding, Arc hidden beneath a bed of granular flux, A blanket of flux covers the arc and shields the pool from the air.]
    - [Shielded metal arc welding, Consumable stick electrode with a flux coating, The coating of the electrode decomposes into a shielding gas and a slag.]
    - [Thermit welding, Reduction of iron oxide by aluminium, 'The exothermic reaction gives superheated molten iron, which fills the joint.']
    - [Resistance seam welding, Overlapping nuggets made between wheel electrodes, 'The wheels roll along the joint while the current is pulsed, so the spot welds overlap.']
    - [Friction stir welding, Rotating pin that mixes the metal without melting it, 'Frictional heat softens the metal, and the pin stirs it across the joint in the solid state.']
    - [Electron beam welding, 'Deep, narrow fusion zone made in a vacuum', 'The focused beam has a very high power density, and needs a vacuum so that it is not scattered.']
