title: Facts on cutting tools and chips
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  In 18-4-1 high-speed steel, the 18 is the percentage of:
    Tungsten: The numbers mean 18% tungsten, 4% chromium and 1% vanadium. Tungsten keeps the tool hard when it is hot.
    Chromium: 'Chromium is the second figure, 4%.'
    Vanadium: 'Vanadium is the third figure, 1%.'
    Carbon: 'The carbon content is only about 0.7%, and is not in the designation.'
  What is the usual binder in tungsten carbide tools?:
    Cobalt: Carbide grains are hard but brittle. Cobalt melts during sintering, wets them and cements them into a tougher solid.
    Lead: It is far too soft.
    Silicon: 'Silicon is brittle, and would add no toughness.'
    Tin: It melts too easily.
  Which material normally gives discontinuous chips?:
    Grey cast iron: Graphite flakes make grey iron brittle, so the chip cracks into fragments instead of flowing as a ribbon.
    Annealed copper: 'It is very ductile, so it gives a continuous chip.'
    Pure aluminium: 'It is very ductile, so it gives a continuous chip.'
    Mild steel at high speed: It gives a continuous chip.
  Crater wear forms on the:
    Rake face: The hot chip slides over the rake face under high pressure, and diffusion and abrasion hollow out a crater there.
    Main flank: That develops a wear land.
    Shank: It does not touch the chip.
    Base: It rests in the holder.
  Which variable usually affects tool life most?:
    Cutting speed: Speed raises the tool temperature more than feed or depth does. In $VT^n = C$ the small exponent makes life fall steeply with speed.
    Feed: 'Feed shortens the tool life, but much less than the same percentage increase in speed.'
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
    To lower the force: 'A negative rake lowers the shear angle, so the force rises.'
    To lower the temperature: 'A negative rake increases the cutting work, and so the temperature.'
    To thin the chip: 'A negative rake lowers the shear angle, so the chip is thicker.'
  In orthogonal cutting, the cutting edge is:
    Perpendicular to the cutting velocity: Orthogonal means at right angles. With the edge perpendicular to the velocity, the chip has no sideways flow and the cut is two-dimensional.
    Parallel to the cutting velocity: It would not cut.
    At 45° to the cutting velocity: That is oblique cutting.
    Perpendicular to the rake face: The edge lies in that face.
  Which device guides the cutting tool as well as holding the work?:
    Jig: A jig has hardened bushes that steer the drill to the right place. A fixture only locates and holds the work.
    Fixture: It only locates and holds.
    Vice: It only grips.
    Angle plate: It only supports.
