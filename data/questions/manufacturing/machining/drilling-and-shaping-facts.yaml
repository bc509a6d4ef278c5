title: Facts on drilling, shaping and planing
exams: [ssc, rpsc, ese, diploma]
difficulty: easy
level: recall
facts:
  What is the usual point angle of a twist drill for mild steel?:
    118°: It is the general-purpose point.
    60°: That is the angle of a lathe centre.
    90°: That suits some soft materials.
    150°: That is for very hard materials.
  Which operation makes a cylindrical recess for the head of a socket screw?:
    Counterboring: It leaves a flat-bottomed step.
    Countersinking: It leaves a cone.
    Reaming: It sizes the hole.
    Tapping: It cuts a thread.
  Which operation cuts a large hole by removing a ring and leaving a solid core?:
    Trepanning: Only an annulus becomes chips.
    Spot facing: It makes a seat for a nut.
    Honing: It finishes a bore.
    Centre drilling: It starts a hole.
  Which drilling machine best reaches many holes in one heavy part?:
    Radial: Its head moves over the work on an arm.
    Sensitive: It is for small, light work.
    Pillar: The work must be moved for each hole.
    Bench: It is for small work.
  Which taper is standard on the shanks of large twist drills?:
    Morse: It is a self-holding taper.
    Acme: That is a thread form.
    Whitworth: That is a thread form.
    Woodruff: That is a key.
  The rake angle at the outer corner of a twist drill is set mainly by its:
    Helix angle: The flute forms the rake face.
    Lip clearance: That relieves the flank.
    Margin width: The margin guides the drill.
    Shank taper: That holds the drill.
  In which machine does the work reciprocate past a single-point tool?:
    Planer: Its table carries long work to and fro.
    Shaper: Its tool reciprocates.
    Slotter: Its tool reciprocates vertically.
    Lathe: Its work rotates.
  What does the clapper box of a shaper do?:
    Lifts the tool on the return: The edge then does not drag.
    Sets the stroke length: The crank radius does that.
    Feeds the table: A ratchet does that.
    Clamps the work: A vice does that.
  The table of a mechanical shaper is fed by a:
    Ratchet and pawl: It moves one step in each return stroke.
    Geneva wheel: That indexes turrets.
    Hooke's joint: That couples inclined shafts.
    Cone pulley: That changes speeds.
  What usually results when the two lips of a drill are ground unequal?:
    An oversize hole: The point runs off the axis.
    An undersize hole: The margins cannot cut smaller.
    A finer finish: The drill wobbles.
    A longer drill life: One lip is overloaded.
