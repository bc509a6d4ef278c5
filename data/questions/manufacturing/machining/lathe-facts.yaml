title: Facts on the lathe
exams: [ssc, rpsc, ese, diploma]
difficulty: easy
level: recall
facts:
  Which chuck is best for holding an irregular workpiece?:
    Four-jaw independent: Each jaw has its own screw, so the jaws can close on an uneven shape and bring any chosen point on to the axis.
    Three-jaw universal: 'Its jaws move together, so it centres only round or hexagonal work.'
    Draw-in spring collet: It holds bar of one size.
    Drill chuck: It holds straight shanks.
  Which method suits a long, slight external taper turned between centres?:
    Setting over the tailstock: Offsetting the tailstock tilts the work by a small angle, so the ordinary carriage feed cuts a taper over the whole length.
    Swivelling the compound rest: 'The compound rest has a short travel, so it suits only short, steep tapers.'
    Plunging with a broad form tool: It cuts only a very short taper.
    Using a taper reamer: It finishes holes.
  Which operation presses a diamond pattern on a surface for grip?:
    Knurling: In knurling, hardened rollers with inclined teeth are pressed into the turning work and raise a crossed pattern of ridges.
    Chamfering: It bevels an edge.
    Facing: It flattens an end.
    Parting: It cuts the work off.
  The half nut of a lathe is engaged for:
    Thread cutting: The half nut locks the carriage to the lead screw, so the tool advances exactly one lead for each turn of the work.
    Facing an end square: That uses the cross feed.
    Drilling: That uses the tailstock.
    Parting: That uses the cross slide.
  Which accessory travels with the carriage to support slender work?:
    Follower rest: The follower rest is bolted to the carriage, so it always backs the work close to the tool, where the force would bend it.
    Steady rest: It is clamped to the bed.
    Face plate: It is on the spindle.
    Lathe dog: It drives the work.
  A bored part is held for turning its outside true with the bore on a:
    Mandrel: A mandrel is a true shaft that fits the bore, so the part turns about the bore's axis and the outside comes out concentric.
    Tool post: It holds the tool.
    Catch plate: It drives a carrier.
    Sleeve: It adapts a taper shank.
  Why are lathe beds usually made of grey cast iron?:
    It damps vibration well: Graphite flakes in the iron turn vibration energy into heat, which reduces chatter and improves the finish.
    It is very ductile: 'Grey cast iron is brittle, not ductile.'
    It is easily forged to shape: It cannot be forged.
    It is very light: It is nearly as dense as steel.
  The swing of a lathe is the:
    Maximum work diameter over the bed: The work must clear the bed as it turns, so its maximum diameter is about twice the height of the centres.
    Maximum distance between the two centres: That limits the length.
    Travel of the cross slide: That is quoted separately.
    Bore of the spindle: That limits the bar size.
  What is the back gear of a lathe used for?:
    Obtaining low spindle speeds: The back gear adds a speed reduction between the pulley and the spindle, giving the low speed and high torque needed for heavy cuts.
    Reversing the direction of feed: The tumbler gears do that.
    Moving the tailstock: That is done by hand.
    Raising the tool: The tool is raised by packing strips under it.
  On a capstan lathe, the turret is carried on a:
    Ram that slides on a saddle: A capstan's saddle is clamped to the bed and only a light ram moves the turret. This gives a short, quick stroke for small work.
    Saddle that slides on the bed: That is the turret lathe.
    Bracket on the headstock: The turret faces the headstock.
    Swivelling compound rest: That belongs to a centre lathe.
