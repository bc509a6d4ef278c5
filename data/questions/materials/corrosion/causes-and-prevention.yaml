title: Wet corrosion and its prevention
exams: [ese, rpsc]
difficulty: medium
level: recall
family: galvanic-protection
text: Metal parts are in service in aerated water or moist soil at ordinary temperatures.
statements:
  about: their corrosion
  right:
    - {text: Metal is lost at the anode of a corrosion cell., why: Atoms give up electrons there and dissolve as ions., tag: anode}
    - {text: A zinc coating protects steel even at a small scratch., why: Zinc is anodic to steel and corrodes in its place., tag: coating}
    - {text: Blocks of magnesium wired to a buried steel pipe protect it., why: They are sacrificial anodes., tag: couple}
    - {text: A small anode joined to a large cathode is attacked rapidly., why: The current density on the anode is high., tag: [area, anode]}
    - {text: Steel in a crevice short of oxygen is anodic to the open surface., why: Oxygen is reduced on the well-aerated surface., tag: aeration}
    - {text: A pipe protected by impressed current is wired to the negative terminal., why: The supply of electrons makes it the cathode., tag: current}
    - {text: Stress-corrosion cracking needs a tensile stress., why: Applied or residual tension opens the crack., tag: stress}
    - {text: Chloride ions promote the pitting of passive metals., why: They break the film down locally., tag: pitting}
  wrong:
    - {text: Metal is lost at the cathode of a corrosion cell., why: Metal dissolves at the anode., tag: anode}
    - {text: A tin coating protects steel sacrificially at a scratch., why: 'In aerated water tin is cathodic to steel, so the bared steel corrodes.', tag: coating}
    - {text: Blocks of copper wired to a buried steel pipe protect it., why: Copper is nobler than steel and speeds its corrosion., tag: couple}
    - {text: Enlarging the cathode of a galvanic couple slows the attack on the anode., why: It raises the current density on the anode., tag: [area, anode]}
    - {text: Steel in a crevice short of oxygen is cathodic to the open surface., why: The part short of oxygen is the anode., tag: aeration}
    - {text: A pipe under cathodic protection is wired to the positive terminal., why: That would make it the anode., tag: current}
    - {text: Compressive stress at the surface promotes stress-corrosion cracking., why: Tension drives the cracks; shot peening is a remedy., tag: stress}
    - {text: Chloride ions help passive metals to resist pitting., why: They break down the passive film and start pits., tag: pitting}
solution: |
  Wet corrosion needs an anode, a cathode, an electrolyte and a metallic path. Metal dissolves only at the anode,
  so ask which part is the anode and what changes the current there.
