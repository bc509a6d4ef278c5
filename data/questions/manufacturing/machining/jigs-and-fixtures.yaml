title: Jigs, fixtures and the principles of location
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
statements:
  about: jigs and fixtures
  right:
    - {text: A jig locates and holds the work and also guides the tool., why: Guiding the tool is what sets a jig apart from a fixture., tag: guide}
    - {text: 'In 3-2-1 location, three locators support the primary datum face.', why: 'Three points that are not in line define a plane, so the work rests on them without rocking.', tag: primary}
    - {text: 'In 3-2-1 location, the single locator on the third face arrests one translation.', why: The other five locators have arrested two translations and all three rotations., tag: third}
    - {text: A diamond pin is paired with a round pin to allow for error in the spacing of two holes., why: 'The diamond pin is relieved so that it has clearance along the line of centres. It prevents only rotation, and tolerates an error in the spacing.', tag: diamond}
    - {text: Clamps should press the work towards its locators., why: 'The locators define the position, so the clamping force must keep the work seated on them.', tag: clamp}
    - {text: A slip bush lets a hole be drilled and then reamed at one setting., why: It is changed for one of another bore while the work stays clamped., tag: bush}
    - {text: A fouling pin stops the work from being loaded the wrong way round., why: It obstructs the work in a wrong position and so foolproofs the fixture., tag: foolproof}
    - {text: A setting block and a feeler gauge position the cutter on a milling fixture., why: 'A fixture does not guide the cutter, so the cutter is set from it beforehand.', tag: [setting, guide]}
  wrong:
    - {text: A milling fixture guides the cutter through a hardened bush., why: Bushes belong to jigs; a fixture locates and holds the work without guiding the tool., tag: guide}
    - {text: 'In 3-2-1 location, the three locators of the primary face lie in a straight line.', why: The work could rock about that line; they should form a wide triangle., tag: primary}
    - {text: 'In 3-2-1 location, the single locator on the third face arrests one rotation.', why: The single locator arrests the last translation; the first five locators have already arrested all three rotations., tag: third}
    - {text: Two close-fitting round pins are the preferred way to locate work from two holes., why: 'They locate it redundantly and jam if the spacing varies, so one is made a diamond pin.', tag: diamond}
    - {text: The main cutting force should be directed against the clamps and away from the locators., why: 'The rigid locators should take it, since clamps can yield or slip.', tag: clamp}
    - {text: Drill bushes are made of soft metal so that they wear before the drill does., why: They are hardened so that they keep their bore and their accuracy., tag: bush}
    - {text: Four fixed rest pins seat a rough casting more surely than three., why: 'A rough face rocks on four fixed points, so a fourth support must be adjustable.', tag: primary}
    - {text: Each workpiece must be marked out before it is drilled in a jig., why: The bushes position the holes and so do away with marking out., tag: marking}
