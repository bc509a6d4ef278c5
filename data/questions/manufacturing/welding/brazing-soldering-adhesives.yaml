title: Brazing, soldering and adhesive bonding compared
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
statements:
  about: brazing, soldering and adhesive bonding
  right:
    - {text: A brazing filler melts above 450 °C but below the melting point of the base metal., why: 'By definition a brazing filler melts above 450 °C and a solder below it, and neither process melts the base metal.', tag: heat}
    - {text: Capillary action draws the filler into a brazed joint., why: 'The molten filler wets both surfaces, so surface tension pulls it into the narrow clearance.', tag: capillary}
    - {text: Braze welding deposits filler in a groove without relying on capillary action., why: 'The joint is prepared with a groove as for fusion welding, which is too wide for capillary action.', tag: groove}
    - {text: A flux removes oxide so that the filler can wet the surfaces., why: Molten filler does not spread on oxide., tag: flux}
    - {text: An adhesive joint is stronger in shear than in peel., why: 'Shear spreads the load over the whole bonded area, while peel concentrates it on one narrow line.', tag: peel}
  wrong:
    - {text: A solder melts above 450 °C., why: 'By definition a solder melts below 450 °C; a filler that melts above it is a brazing alloy.', tag: heat}
    - {text: A brazed joint grows stronger as its clearance is widened to several millimetres., why: 'Capillary action cannot fill a wide gap, and a thick layer of filler is weaker than a thin one held between the parts.', tag: capillary}
    - {text: The edges of the base metal are melted in braze welding., why: Only the filler melts; the base metal is heated just enough to be wetted., tag: groove}
    - {text: The main purpose of a flux is to raise the melting point of the filler., why: 'A flux dissolves oxide and prevents fresh oxidation, so that the filler can wet the surfaces.', tag: flux}
    - {text: Adhesive joints are best designed to be loaded in peel., why: 'Peel concentrates the load on one narrow line, so adhesive joints are designed to be loaded in shear.', tag: peel}
