title: Facts on milling, broaching and gear cutting
exams: [ssc, rpsc, ese, diploma]
difficulty: easy
level: recall
facts:
  How many crank turns give one spindle turn in a standard dividing head?:
    '40': The crank turns a single-start worm that moves a 40-tooth wheel by one tooth per turn, so 40 turns give one revolution.
    '20': 'The standard worm wheel has 40 teeth, so 20 turns give only half a revolution.'
    '24': That is a common direct-indexing plate.
    '60': 'The standard worm wheel has 40 teeth, so 60 turns give one and a half revolutions.'
  Milling two parallel sides at once with a pair of spaced cutters is called:
    Straddle milling: Two side cutters on one arbor straddle the work, so both faces are cut together at the width set by the spacer.
    Face milling: It makes one face.
    End milling: It uses one shank cutter.
    Slab milling: It makes one face parallel to the arbor.
  What distinguishes a universal milling machine from a plain one?:
    Its table swivels: The universal table swivels about a vertical axis, so the work can be set at the helix angle to mill helical grooves.
    It has a knee: Both the plain and the universal machine have one.
    It has an overarm: Both the plain and the universal machine have one.
    It has power feed: Both the plain and the universal machine may have it.
  A plain milling cutter with a central bore is mounted on:
    An arbor: An arbor is a shaft driven by the spindle. It passes through the cutter's bore and holds it with a key and spacing collars.
    A tool post: That holds lathe tools.
    A face plate: That holds lathe work.
    A ram: That carries a shaper's tool.
  Which gear-cutting method forms the teeth, rather than generating them?:
    Milling with a disc cutter: The disc cutter has the shape of the tooth space and simply copies it. Generating needs a rolling motion between cutter and blank.
    Hobbing: This generates the tooth profile by a rolling motion between the cutter and the blank.
    Shaping with a pinion cutter: This generates the tooth profile by a rolling motion between the cutter and the blank.
    Planing with a rack cutter: This generates the tooth profile by a rolling motion between the cutter and the blank.
  Which process finishes gear teeth only before they are hardened?:
    Conventional shaving: A shaving cutter scrapes off fine chips with serrated steel teeth, so it can cut only a gear that is still soft.
    Grinding: It corrects hardened teeth.
    Lapping: It is used after hardening.
    Honing: It is used after hardening.
  Which process roughs and finishes a splined hole in one stroke?:
    Broaching: Each tooth of a broach stands slightly higher than the last, so roughing and finishing teeth pass through in a single stroke.
    Slotting: It needs many strokes.
    Boring: It makes round holes.
    Reaming: It makes round holes.
  Which indexing method gears the index plate to the spindle?:
    Differential: Change gears from the spindle turn the plate as the crank moves. This adds or subtracts the small difference that simple indexing cannot give.
    Simple: 'In this method the index plate is locked, and only the crank moves.'
    Direct: The worm is disengaged.
    Angular: 'In this method the index plate is locked, and only the crank moves.'
  Why are the teeth of a wide slab mill helical?:
    To cut more smoothly: A helical tooth enters the work gradually and overlaps with the next, so the force is steadier and there is less chatter.
    To remove axial thrust: The helix causes axial thrust.
    To simplify grinding: Straight teeth are simpler.
    To cut a tapered face: The face is still flat.
  Which cutter makes a closed pocket with vertical walls?:
    End mill: An end mill has teeth on its end, which cut the pocket's floor, and on its side, which cut the vertical walls.
    Slab mill: It cuts open faces.
    Slitting saw: It cuts narrow slits.
    Angle cutter: It cuts sloping faces.
