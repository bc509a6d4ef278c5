title: Facts on cutting tools and chips
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  In 18-4-1 high-speed steel, the 18 is the percentage of:
    Tungsten: It gives hot hardness.
    Chromium: That is the 4.
    Vanadium: That is the 1.
    Carbon: There is under 1 %.
  What is the usual binder in tungsten carbide tools?:
    Cobalt: It wets the carbide and gives toughness.
    Lead: It is far too soft.
    Silicon: It is brittle.
    Tin: It melts too easily.
  Which material normally gives discontinuous chips?:
    Grey cast iron: It is brittle.
    Annealed copper: It is very ductile.
    Pure aluminium: It is very ductile.
    Mild steel at high speed: It gives a continuous chip.
  Crater wear forms on the:
    Rake face: The hot chip slides there.
    Main flank: That develops a wear land.
    Shank: It does not touch the chip.
    Base: It rests in the holder.
  Which variable usually affects tool life most?:
    Cutting speed: It raises the temperature most.
    Feed: Its effect is smaller.
    Depth of cut: Its effect is the least of the three.
    Length of the work: It does not change the rate of wear.
  At high cutting speeds, most of the heat is carried away by the:
    Chip: There is little time for conduction.
    Tool: It takes a small share.
    Workpiece: Its share falls with speed.
    Air: It takes very little.
  What is the purpose of the relief angle of a tool?:
    To stop the flank rubbing: It clears the machined surface.
    To curl the chip: A chip breaker does that.
    To strengthen the edge: More relief weakens it.
    To direct the chip: Rake and inclination do that.
  Why are carbide tools often given a negative rake?:
    To strengthen the edge: The brittle tip is loaded in compression.
    To lower the force: The force rises.
    To lower the temperature: It rises.
    To thin the chip: The chip thickens.
  In orthogonal cutting, the cutting edge is:
    Square to the cutting velocity: The flow is then two-dimensional.
    Parallel to the cutting velocity: It would not cut.
    At 45° to the cutting velocity: That is oblique cutting.
    Square to the rake face: The edge lies in that face.
  Which device guides the cutting tool as well as holding the work?:
    Jig: Its bushes guide the drill.
    Fixture: It only locates and holds.
    Vice: It only grips.
    Angle plate: It only supports.
