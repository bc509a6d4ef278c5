title: Match additive processes with how they build a layer
exams: [gate, ese]
difficulty: easy
level: recall
text: Match each additive manufacturing process with the way in which it forms a layer.
pairs:
  headings: [Process, Layer formed by]
  of:
    - [Stereolithography, Curing liquid resin in a vat with ultraviolet light, Ultraviolet light polymerises the surface of a liquid photopolymer wherever it traces the section.]
    - [Fused deposition modelling, Extruding a thermoplastic filament through a hot nozzle, 'The nozzle lays a softened bead, which bonds to the layer below as it cools.']
    - [Selective laser sintering, Fusing a bed of powder with a scanning beam of light, The laser heats chosen areas of each fresh layer of powder until the particles bond.]
    - [Laminated object manufacturing, Bonding a sheet and cutting it to outline, 'Each lamina is a sheet, glued to the stack and cut by a laser or a knife.']
    - [Binder jetting, Printing drops of adhesive on a bed of powder, 'A print head deposits liquid binder, which glues the powder together without heat.']
    - [Directed energy deposition, Feeding powder or wire into a moving melt pool, 'A laser, electron beam or arc melts the material as it is being deposited.']
    - [Material jetting, Printing drops of photopolymer and curing them at once, 'The print head deposits the build material itself, and an ultraviolet lamp hardens it.']
