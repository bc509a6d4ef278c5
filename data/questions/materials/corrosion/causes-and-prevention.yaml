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
    - {text: Blocks of magnesium wired to a buried steel pipe protect it., why: 'Magnesium is more active than iron, so it corrodes as a sacrificial anode and the pipe is the cathode.', tag: couple}
    - {text: A small anode joined to a large cathode is attacked rapidly., why: The current density on the anode is high., tag: [area, anode]}
    - {text: Steel in a crevice short of oxygen is anodic to the open surface., why: 'Oxygen is reduced on the well-aerated surface, which makes that the cathode and the crevice the anode.', tag: aeration}
    - {text: A pipe protected by impressed current is wired to the negative terminal., why: The supply of electrons makes it the cathode., tag: current}
    - {text: Stress-corrosion cracking needs a tensile stress., why: Applied or residual tension opens the crack., tag: stress}
    - {text: Chloride ions promote the pitting of passive metals., why: 'Chloride ions break the passive film down at small spots, which then corrode as tiny anodes.', tag: pitting}
  wrong:
    - {text: Metal is lost at the cathode of a corrosion cell., why: 'Metal dissolves by oxidation, which occurs at the anode; the cathode is protected.', tag: anode}
    - {text: A tin coating protects steel sacrificially at a scratch., why: 'In aerated water tin is cathodic to steel, so the bared steel corrodes.', tag: coating}
    - {text: Blocks of copper wired to a buried steel pipe protect it., why: Copper is nobler than steel and speeds its corrosion., tag: couple}
    - {text: Enlarging the cathode of a galvanic couple slows the attack on the anode., why: 'A larger cathode draws more current from the same anode, so the attack is faster.', tag: [area, anode]}
    - {text: Steel in a crevice short of oxygen is cathodic to the open surface., why: 'Oxygen is reduced on the open surface, which is thus the cathode; the crevice is the anode.', tag: aeration}
    - {text: A pipe under cathodic protection is wired to the positive terminal., why: The positive terminal would make the pipe the anode and speed its corrosion; it is wired to the negative one., tag: current}
    - {text: Compressive stress at the surface promotes stress-corrosion cracking., why: Tension drives the cracks; shot peening is a remedy., tag: stress}
    - {text: Chloride ions help passive metals to resist pitting., why: They break down the passive film and start pits., tag: pitting}
