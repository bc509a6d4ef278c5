title: Facts on forging, rolling and extrusion
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  Which forging operation increases the section of a bar by shortening it?:
    Upsetting: The bar is compressed along its axis.
    Fullering: It spreads metal away from a point.
    Drawing down: It lengthens the bar.
    Drifting: It enlarges a hole.
  Hot working is carried out above the:
    Recrystallisation temperature: New grains then form as the metal is worked.
    Liquidus temperature: The metal would be molten.
    Curie temperature: That concerns magnetism.
    Glass transition temperature: That concerns polymers and glasses.
  Which process makes seamless steel tubes from round billets?:
    Rotary piercing: Skewed rolls open the centre over a mandrel.
    Roll forming: It bends strip, and leaves a seam.
    Spinning: It shapes sheet over a form.
    Coining: It presses surface detail.
  Collapsible aluminium tubes for pastes are made by:
    Impact extrusion: A slug flows back up a fast punch.
    Wire drawing: It makes solid wire.
    Drop forging: It makes thick parts.
    Ring rolling: It makes large rings.
  Which mill is best suited to rolling very thin, hard strip?:
    Cluster mill: Its small work rolls are heavily backed.
    Two-high mill: Its large rolls flatten elastically.
    Three-high mill: It is used for roughing.
    Blooming mill: It breaks down ingots.
  The excess metal squeezed out between closed forging dies is called:
    Flash: It is trimmed off afterwards.
    Scale: That is surface oxide.
    Burr: That is a rough, sheared edge.
    Dross: That floats on a melt.
  Why are rolls for flat strip ground with a slight camber?:
    To offset their bending: The gap is then uniform under load.
    To improve the bite: The bite depends on friction and radius.
    To break the scale: Water jets do that.
    To reduce their wear: Hardness governs that.
  Which lubricant is used in the hot extrusion of steel?:
    Molten glass: It stays viscous, and insulates the die.
    Soap solution: It would boil away.
    Paraffin wax: It would burn.
    Mineral oil: It would burn.
  The threads of mass-produced bolts are usually made by:
    Rolling: It is fast, and leaves an unbroken grain flow.
    Milling: It is too slow.
    Grinding: It is kept for precise threads.
    Casting: It is too coarse.
  In which process does a pressurised liquid push the billet through the die?:
    Hydrostatic extrusion: The liquid also removes wall friction.
    Indirect extrusion: A hollow ram carries the die.
    Tube sinking: The tube is pulled.
    Rotary swaging: Dies hammer the bar.
