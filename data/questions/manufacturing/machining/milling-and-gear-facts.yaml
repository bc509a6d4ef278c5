title: Facts on milling, broaching and gear cutting
exams: [ssc, rpsc, ese, diploma]
difficulty: easy
level: recall
facts:
  How many crank turns give one spindle turn in a standard dividing head?:
    '40': A single-start worm drives a 40-tooth wheel.
    '20': The standard wheel has twice as many teeth.
    '24': That is a common direct-indexing plate.
    '60': The standard wheel has fewer teeth.
  Milling two parallel sides at once with a pair of spaced cutters is called:
    Straddle milling: The cutters lie on either side of the work.
    Face milling: It makes one face.
    End milling: It uses one shank cutter.
    Slab milling: It makes one face parallel to the arbor.
  What distinguishes a universal milling machine from a plain one?:
    Its table swivels: This allows helical milling.
    It has a knee: Both have one.
    It has an overarm: Both have one.
    It has power feed: Both may have it.
  A plain milling cutter with a central bore is mounted on:
    An arbor: It is keyed between spacing collars.
    A tool post: That holds lathe tools.
    A face plate: That holds lathe work.
    A ram: That carries a shaper's tool.
  Which gear-cutting method forms the teeth, rather than generating them?:
    Milling with a disc cutter: The cutter has the shape of the tooth space.
    Hobbing: It generates by rolling.
    Shaping with a pinion cutter: It generates by rolling.
    Planing with a rack cutter: It generates by rolling.
  Which process finishes gear teeth only before they are hardened?:
    Conventional shaving: Its steel cutter needs a soft gear.
    Grinding: It corrects hardened teeth.
    Lapping: It is used after hardening.
    Honing: It is used after hardening.
  Which process roughs and finishes a splined hole in one stroke?:
    Broaching: Successive teeth stand higher.
    Slotting: It needs many strokes.
    Boring: It makes round holes.
    Reaming: It makes round holes.
  Which indexing method gears the index plate to the spindle?:
    Differential: The plate creeps as the crank turns.
    Simple: The plate is locked.
    Direct: The worm is disengaged.
    Angular: The plate is locked.
  Why are the teeth of a wide slab mill helical?:
    To cut more smoothly: Each tooth enters gradually.
    To remove axial thrust: The helix causes axial thrust.
    To simplify grinding: Straight teeth are simpler.
    To cut a tapered face: The face is still flat.
  Which cutter makes a closed pocket with upright walls?:
    End mill: It cuts on its end and its side.
    Slab mill: It cuts open faces.
    Slitting saw: It cuts narrow slits.
    Angle cutter: It cuts sloping faces.
