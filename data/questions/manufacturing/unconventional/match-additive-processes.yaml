title: Match additive processes with how they build a layer
exams: [gate, ese]
difficulty: easy
level: recall
text: Match each additive manufacturing process with the way in which it forms a layer.
pairs:
  headings: [Process, Layer formed by]
  of:
    - [Stereolithography, Curing liquid resin in a vat with ultraviolet light]
    - [Fused deposition modelling, Extruding a thermoplastic filament through a hot nozzle]
    - [Selective laser sintering, Fusing a bed of powder with a scanning beam of light]
    - [Laminated object manufacturing, Bonding a sheet and cutting it to outline]
    - [Binder jetting, Printing drops of adhesive on a bed of powder]
    - [Directed energy deposition, Feeding powder or wire into a moving melt pool]
    - [Material jetting, Printing drops of photopolymer and curing them at once]
solution: >
  The processes differ in their feedstock and in what joins it. Stereolithography and material jetting cure liquid resin, in a
  vat or as drops. Fused deposition extrudes a filament, and laminated object manufacturing stacks sheets. A powder bed is joined
  by a laser in sintering, or by an adhesive in binder jetting. Directed energy deposition melts metal as it is fed.
