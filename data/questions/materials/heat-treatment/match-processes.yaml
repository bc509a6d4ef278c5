title: Match heat treatments with their procedures
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: heat-treatment-routes
text: Match each heat treatment of steel with its procedure.
pairs:
  headings: [Treatment, Procedure]
  of:
    - [Full annealing, 'Austenitise, then cool slowly in the furnace', 'Very slow cooling gives soft, coarse pearlite.']
    - [Normalising, 'Austenitise, then cool in still air', 'Air cools faster than a furnace, which gives finer and stronger pearlite.']
    - [Tempering, 'Reheat hardened steel below the lower critical temperature', 'Reheating lets carbides form in the brittle martensite and relieves its stresses, which restores toughness.']
    - [Austempering, 'Quench into a hot bath, and hold until bainite has formed', Austenite held between the pearlite nose and the martensite start changes to bainite.]
    - [Martempering, 'Quench into a hot bath, and cool again before any bainite forms', 'The short hold equalises the temperature, so martensite then forms with little distortion.']
    - [Nitriding, 'Hold in ammonia near 520 °C for a hard case, with no quench', 'Nitrogen from the ammonia forms nitrides, which are hard without quenching.']
    - [Pack carburising, 'Hold in charcoal near 920 °C to enrich the surface', 'The charcoal supplies carbon, which diffuses into the austenite at the surface.']
