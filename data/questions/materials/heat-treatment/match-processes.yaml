title: Match heat treatments with their procedures
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: heat-treatment-routes
text: Match each heat treatment of steel with its procedure.
pairs:
  headings: [Treatment, Procedure]
  of:
    - [Full annealing, 'Austenitise, then cool slowly in the furnace']
    - [Normalising, 'Austenitise, then cool in still air']
    - [Tempering, 'Reheat hardened steel below the lower critical temperature, for toughness']
    - [Austempering, 'Quench into a hot bath, and hold until bainite has formed']
    - [Martempering, 'Quench into a hot bath, and cool again before any bainite forms']
    - [Nitriding, 'Hold in ammonia near 520 °C for a hard case, with no quench']
    - [Pack carburising, 'Hold in charcoal near 920 °C to enrich the surface']
solution: |
  A heat treatment is defined by the temperature reached, the medium in which the steel is held, and the way in
  which it is cooled. These decide the final structure, and so the hardness and toughness.
