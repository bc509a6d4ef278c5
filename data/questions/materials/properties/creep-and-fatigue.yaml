title: Creep and fatigue, and where they matter
exams: [rpsc, diploma]
difficulty: easy
level: recall
family: [creep-defined, fatigue-defined]
text: Distinguish between creep and fatigue. For each, name a component whose design it governs.
points:
  - heading: Meaning
    of:
      - text: Creep is slow, permanent strain that grows with time under a steady stress at a high temperature.
        terms: [slow | time | gradual, constant | steady | sustained, temperature | hot]
      - text: Fatigue is the gradual growth of a crack under repeated stress, even below the yield strength.
        terms: [repeated | cyclic | fluctuating | alternating | reversed, crack | fracture | failure | fails]
  - heading: Components
    each: 0.5
    of:
      - text: 'Creep: boiler tubes, turbine blades or other hot engine parts.'
        terms: [boiler | turbine | jet engine | hot engine | furnace | steam pipe]
      - text: 'Fatigue: shafts, springs, gears or connecting rods.'
        terms: [shaft | spring | gear | connecting rod | axle | crankshaft]
solution: |
  **Creep** is the slow, permanent strain that grows with time under a steady stress. In metals it
  matters above about 0.4 of the absolute melting temperature. Its rate falls (I), holds steady (II)
  and then rises to rupture (III). It governs boiler tubes, turbine blades and other hot engine parts.

  **Fatigue** is failure under repeated stress, which may be well below the yield strength. A crack
  starts at a notch or flaw and grows with the number of cycles $N$, until the rest of the section
  breaks suddenly. It governs shafts, springs, gears and connecting rods.
solution_figure: materials.properties.creep_and_fatigue_curves
