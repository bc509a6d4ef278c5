title: Brazing, soldering and adhesive bonding compared
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
statements:
  about: brazing, soldering and adhesive bonding
  right:
    - {text: A brazing filler melts above 450 °C but below the base metal., why: That separates it from a solder., tag: heat}
    - {text: Capillary action draws the filler into a brazed joint., why: The clearance is kept small for this., tag: capillary}
    - {text: Braze welding deposits filler in a groove without relying on capillary action., why: The joint is prepared as for fusion welding., tag: groove}
    - {text: A flux removes oxide so that the filler can wet the surfaces., why: Molten filler does not spread on oxide., tag: flux}
    - {text: An adhesive joint is stronger in shear than in peel., why: Peel puts the load on one narrow line., tag: peel}
  wrong:
    - {text: A solder melts above 450 °C., why: By definition it melts below that., tag: heat}
    - {text: A brazed joint grows stronger as its clearance is widened to several millimetres., why: A wide gap loses capillary action and strength., tag: capillary}
    - {text: The edges of the base metal are melted in braze welding., why: Only the filler melts., tag: groove}
    - {text: The main purpose of a flux is to raise the melting point of the filler., why: It cleans the surfaces and shields them., tag: flux}
    - {text: Adhesive joints are best designed to be loaded in peel., why: They are weakest in peel., tag: peel}
solution: |
  None of these processes melts the base metal. The joint is made by a filler or an adhesive that must wet the
  surfaces, so its strength depends on their cleanliness and on the area bonded.
