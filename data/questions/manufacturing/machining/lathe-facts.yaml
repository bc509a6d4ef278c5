title: Facts on the lathe
exams: [ssc, rpsc, ese, diploma]
difficulty: easy
level: recall
facts:
  Which chuck is best for holding an irregular workpiece?:
    Four-jaw independent: Each jaw is set separately.
    Three-jaw universal: Its jaws move together.
    Draw-in spring collet: It holds bar of one size.
    Drill chuck: It holds straight shanks.
  Which method suits a long, slight external taper turned between centres?:
    Setting over the tailstock: The whole length can be cut with power feed.
    Swivelling the compound rest: Its travel is short.
    Plunging with a broad form tool: It cuts only a very short taper.
    Using a taper reamer: It finishes holes.
  Which operation presses a diamond pattern on a surface for grip?:
    Knurling: Hardened rollers displace the metal.
    Chamfering: It bevels an edge.
    Facing: It flattens an end.
    Parting: It cuts the work off.
  The half nut of a lathe is engaged for:
    Thread cutting: It locks the carriage to the lead screw.
    Facing an end square: That uses the cross feed.
    Drilling: That uses the tailstock.
    Parting: That uses the cross slide.
  Which accessory travels with the carriage to support slender work?:
    Follower rest: It stays close to the tool.
    Steady rest: It is clamped to the bed.
    Face plate: It is on the spindle.
    Lathe dog: It drives the work.
  A bored part is held for turning its outside true with the bore on a:
    Mandrel: It locates from the bore.
    Tool post: It holds the tool.
    Catch plate: It drives a carrier.
    Sleeve: It adapts a taper shank.
  Why are lathe beds usually made of grey cast iron?:
    It damps vibration well: Its graphite flakes absorb energy.
    It is very ductile: It is brittle.
    It is easily forged to shape: It cannot be forged.
    It is very light: It is nearly as dense as steel.
  The swing of a lathe is the:
    Largest work diameter over the bed: It is twice the height of the centres.
    Greatest distance between the two centres: That limits the length.
    Travel of the cross slide: That is quoted separately.
    Bore of the spindle: That limits the bar size.
  What is the back gear of a lathe used for?:
    Obtaining low spindle speeds: It gives more torque for heavy work.
    Reversing the direction of feed: The tumbler gears do that.
    Moving the tailstock: That is done by hand.
    Raising the tool: Packing does that.
  On a capstan lathe, the turret is carried on a:
    Ram that slides on a saddle: Its stroke is short and light.
    Saddle that slides on the bed: That is the turret lathe.
    Bracket on the headstock: The turret faces the headstock.
    Swivelling compound rest: That belongs to a centre lathe.
