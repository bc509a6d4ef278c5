title: Facts on forging, rolling and extrusion
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  Which forging operation increases the section of a bar by shortening it?:
    Upsetting: Upsetting compresses the bar along its axis. The volume stays constant, so the section grows as the length falls.
    Fullering: It spreads metal away from a point.
    Drawing down: It lengthens the bar.
    Drifting: It enlarges a hole.
  Hot working is carried out above the:
    Recrystallisation temperature: Above this temperature new strain-free grains replace the deformed ones during working, so the metal does not strain harden.
    Liquidus temperature: The metal would be molten.
    Curie temperature: That concerns magnetism.
    Glass transition temperature: That concerns polymers and glasses.
  Which process makes seamless steel tubes from round billets?:
    Rotary piercing: Skewed rolls set up tension at the centre of the hot billet. A cavity opens there and a mandrel sizes it, leaving no seam.
    Roll forming: It bends strip, and leaves a seam.
    Spinning: It shapes sheet over a form.
    Coining: It presses surface detail.
  Collapsible aluminium tubes for pastes are made by:
    Impact extrusion: A fast punch strikes a soft slug, which flows back through the narrow gap round the punch to form a thin wall.
    Wire drawing: It makes solid wire.
    Drop forging: It makes thick parts.
    Ring rolling: It makes large rings.
  Which mill is best suited to rolling very thin, hard strip?:
    Cluster mill: Small work rolls have a short contact arc and need less force. The cluster of backing rolls stops them from bending.
    Two-high mill: Its large rolls flatten elastically.
    Three-high mill: It is used for roughing.
    Blooming mill: It breaks down ingots.
  The excess metal squeezed out between closed forging dies is called:
    Flash: The billet is made oversize to be sure of filling the die. The surplus escapes at the parting line as flash and is trimmed.
    Scale: That is surface oxide.
    Burr: That is a rough, sheared edge.
    Dross: That floats on a melt.
  Why are rolls for flat strip ground with a slight camber?:
    To offset their bending: The rolling force bends the rolls apart most at the middle. A slightly larger diameter there gives a uniform gap under load.
    To improve the bite: The bite depends on friction and radius.
    To break the scale: Water jets do that.
    To reduce their wear: Hardness governs that.
  Which lubricant is used in the hot extrusion of steel?:
    Molten glass: Oils burn at the temperature of hot steel, but glass softens to a viscous film that lubricates and insulates the die.
    Soap solution: It would boil away.
    Paraffin wax: 'It would burn at the extrusion temperature of steel, about 1200 °C.'
    Mineral oil: 'It would burn at the extrusion temperature of steel, about 1200 °C.'
  The threads of mass-produced bolts are usually made by:
    Rolling: Rolling presses the thread into shape without chips. It is fast, and the unbroken grain flow improves fatigue strength.
    Milling: 'Thread milling cuts the metal away slowly, and is kept for large or coarse threads.'
    Grinding: It is kept for precise threads.
    Casting: Cast threads are too rough and inaccurate for fasteners.
  In which process does a pressurised liquid push the billet through the die?:
    Hydrostatic extrusion: The liquid surrounds the billet and carries the pressure to it, so the billet does not rub on the container wall.
    Indirect extrusion: A hollow ram carries the die.
    Tube sinking: 'In tube sinking the tube is pulled through the die, with no liquid pressure.'
    Rotary swaging: Dies hammer the bar.
