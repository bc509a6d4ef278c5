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
solution: |
  Every additive process builds the part one layer at a time. The processes differ in the form of their feedstock and in what joins it to the layer below.
