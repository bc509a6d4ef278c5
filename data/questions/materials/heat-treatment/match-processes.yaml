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
solution: >
  Furnace cooling (annealing) gives soft, coarse pearlite, and air cooling (normalising) a finer one.
  Tempering trades some of the hardness of martensite for toughness. Austempering holds the steel
  until it is bainite; martempering holds it just long enough to even out its temperature before it
  turns to martensite. Nitriding adds nitrogen to the surface, and carburising adds carbon.
