title: Facts on threads, fasteners and pinned joints
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  The included angle of an ISO metric thread is:
    60°: The ISO metric profile is cut from an equilateral triangle, so its two flanks meet at 60°.
    55°: That is the Whitworth thread.
    47.5°: That is the BA thread.
    29°: That is the Acme thread.
  In the designation M20 × 1.5, the number 1.5 is the:
    Pitch in mm: M means a metric thread, 20 is the nominal diameter, and 1.5 is the pitch, the distance between neighbouring crests, both in millimetres.
    Thread depth in mm: The depth follows from the pitch, and is not stated in the designation.
    Length in cm: Length is stated separately, in mm.
    Tolerance grade: That is written as 6g or 6H.
  The lead of a three-start thread of pitch $p$ is:
    $3p$: Lead is the advance in one turn. Three threads lie side by side, so each one advances three pitches in a turn.
    $p$: The lead equals the pitch only for a single-start thread.
    $p/3$: The pitch is multiplied by the number of starts, not divided by it.
    $1.5p$: Each start adds a whole pitch to the lead, not half a pitch.
  Which thread suits a heavy axial load in one direction only?:
    Buttress: One flank is nearly square to the axis and carries thrust efficiently. The other slopes to give a thick, strong root.
    Acme: The Acme thread is symmetrical, and is meant for loads in both directions.
    Knuckle: The rounded knuckle thread is meant for rough use, as in railway couplings, not for one-way thrust.
    Whitworth: This is a V-thread for fastening, with too much friction for transmitting heavy loads.
  A headless fastener that is threaded at both ends is a:
    Stud: One end of a stud stays screwed into a tapped hole and the other takes a nut, so it needs no head.
    Tap bolt: A tap bolt has a head at one end, and screws into a tapped hole.
    Cap screw: A cap screw has a head, and is threaded at one end only.
    Through bolt: A through bolt has a head at one end and a nut at the other.
  Which device locks a nut positively, not by friction?:
    Castle nut with split pin: The pin passes through slots in the nut and a hole in the bolt, so the nut cannot turn without shearing it.
    Jam nut tightened on a plain nut: It relies on thread friction.
    Spring washer: It only keeps up the friction.
    Nylon-insert nut: The insert grips by friction.
  A power screw is self-locking when its friction angle is:
    More than its helix angle: The torque to lower the load is proportional to $\tan(\phi - \alpha)$. When the friction angle $\phi$ is the larger, the load cannot run down by itself.
    Less than its helix angle: Friction is then too small to hold the load, which runs down by itself (overhauling).
    Half of its helix angle: The friction angle is then below the helix angle, so the screw overhauls.
    Equal to zero: A frictionless screw always runs back.
  The pin of a knuckle joint is in:
    Double shear: The eye sits between the two prongs of the fork, so the pin would have to shear across two sections, each carrying half the load.
    Single shear: The fork supports the pin on both sides of the eye, so there are two shear planes, not one.
    Pure torsion: The pin is free to turn in its holes, so no torque acts on it.
    Axial tension: The load acts at right angles to the axis of the pin, not along it.
  Which joint connects two coaxial rods rigidly for both push and pull?:
    Cotter joint: A tapered cotter wedges the spigot tightly in the socket. The cotter carries a pull and the collar a push, with no freedom to swivel.
    Knuckle joint: It allows angular movement.
    Universal joint: It transmits torque at an angle.
    Ball joint: A ball joint lets the rods swivel freely, so it is not rigid.
  The two ends of a turnbuckle have:
    Threads of opposite hand: With one right-hand and one left-hand thread, turning the body draws both rods in together, and neither rod has to rotate.
    Right-hand threads only: With threads of one hand, the body would travel along the rods without drawing them together.
    Left-hand threads only: One rod would screw in as fast as the other screwed out, so the tension would not change.
    Tapered pipe threads: Tapered threads seal pipe joints, and allow no adjustment of length.
