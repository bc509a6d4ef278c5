title: Facts on threads, fasteners and pinned joints
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  The included angle of an ISO metric thread is:
    60°: Its basic form is an equilateral triangle.
    55°: That is the Whitworth thread.
    47.5°: That is the BA thread.
    29°: That is the Acme thread.
  In the designation M20 × 1.5, the number 1.5 is the:
    Pitch in mm: It follows the nominal diameter.
    Thread depth in mm: Depth is not stated.
    Length in cm: Length is stated separately, in mm.
    Tolerance grade: That is written as 6g or 6H.
  The lead of a three-start thread of pitch $p$ is:
    $3p$: Lead is pitch times starts.
    $p$: That is for a single start.
    $p/3$: More starts lengthen the lead.
    $1.5p$: Each start adds a whole pitch.
  Which thread suits a heavy axial load in one direction only?:
    Buttress: Its loaded flank is nearly square to the axis.
    Acme: It is symmetric, for loads both ways.
    Knuckle: It is rounded for rough use.
    Whitworth: It is a fastening thread.
  A headless fastener that is threaded at both ends is a:
    Stud: One end stays in a tapped hole.
    Tap bolt: It has a head.
    Cap screw: It has a head.
    Through bolt: It has a head and a nut.
  Which device locks a nut positively, not by friction?:
    Castle nut with split pin: The pin must shear before the nut turns.
    Jam nut tightened on a plain nut: It relies on thread friction.
    Spring washer: It only keeps up the friction.
    Nylon-insert nut: The insert grips by friction.
  A power screw is self-locking when its friction angle is:
    More than its helix angle: The load cannot then turn it.
    Less than its helix angle: It then overhauls.
    Half of its helix angle: It then overhauls.
    Equal to zero: A frictionless screw always runs back.
  The pin of a knuckle joint is in:
    Double shear: The eye lies between two prongs of the fork.
    Single shear: There are two shear planes.
    Pure torsion: No torque acts on it.
    Axial tension: The load is across it.
  Which joint connects two coaxial rods rigidly for both push and pull?:
    Cotter joint: A wedge locks the spigot in the socket.
    Knuckle joint: It allows angular movement.
    Universal joint: It transmits torque at an angle.
    Ball joint: It swivels freely.
  The two ends of a turnbuckle have:
    Threads of opposite hand: One turn then draws both rods in.
    Right-hand threads only: It would just travel along the rods.
    Left-hand threads only: It would just travel along the rods.
    Tapered pipe threads: Those are for sealing.
