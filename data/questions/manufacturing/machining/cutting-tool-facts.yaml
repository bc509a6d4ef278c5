title: Facts on cutting tools and chips
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  In 18-4-1 high-speed steel, the 18 is the percentage of:
    Tungsten: The numbers mean 18 % tungsten, 4 % chromium and 1 % vanadium. Tungsten keeps the tool hard when it is hot.
    Chromium: That is the 4.
    Vanadium: That is the 1.
    Carbon: There is under 1 %.
  What is the usual binder in tungsten carbide tools?:
    Cobalt: Carbide grains are hard but brittle. Cobalt melts during sintering, wets them and cements them into a tougher solid.
    Lead: It is far too soft.
    Silicon: It is brittle.
    Tin: It melts too easily.
  Which material normally gives discontinuous chips?:
    Grey cast iron: Graphite flakes make grey iron brittle, so the chip cracks into fragments instead of flowing as a ribbon.
    Annealed copper: It is very ductile.
    Pure aluminium: It is very ductile.
    Mild steel at high speed: It gives a continuous chip.
  Crater wear forms on the:
    Rake face: The hot chip slides over the rake face under high pressure, and diffusion and abrasion hollow out a crater there.
    Main flank: That develops a wear land.
    Shank: It does not touch the chip.
    Base: It rests in the holder.
  Which variable usually affects tool life most?:
    Cutting speed: Speed raises the tool temperature more than feed or depth does. In $VT^n = C$ the small exponent makes life fall steeply with speed.
    Feed: Its effect is smaller.
    Depth of cut: Its effect is the least of the three.
    Length of the work: It does not change the rate of wear.
  At high cutting speeds, most of the heat is carried away by the:
    Chip: At high speed the chip leaves before much heat can be conducted into the tool or the work, so it takes most with it.
    Tool: It takes a small share.
    Workpiece: Its share falls with speed.
    Air: It takes very little.
  What is the purpose of the relief angle of a tool?:
    To stop the flank rubbing: The relief angle slopes the flank away from the new surface, so only the edge touches and friction and wear stay low.
    To curl the chip: A chip breaker does that.
    To strengthen the edge: More relief weakens it.
    To direct the chip: Rake and inclination do that.
  Why are carbide tools often given a negative rake?:
    To strengthen the edge: Carbide is strong in compression but brittle. A negative rake thickens the wedge and loads the tip mainly in compression.
    To lower the force: The force rises.
    To lower the temperature: It rises.
    To thin the chip: The chip thickens.
  In orthogonal cutting, the cutting edge is:
    Square to the cutting velocity: Orthogonal means at right angles. With the edge square to the velocity, the chip has no sideways flow and the cut is two-dimensional.
    Parallel to the cutting velocity: It would not cut.
    At 45° to the cutting velocity: That is oblique cutting.
    Square to the rake face: The edge lies in that face.
  Which device guides the cutting tool as well as holding the work?:
    Jig: A jig has hardened bushes that steer the drill to the right place. A fixture only locates and holds the work.
    Fixture: It only locates and holds.
    Vice: It only grips.
    Angle plate: It only supports.
