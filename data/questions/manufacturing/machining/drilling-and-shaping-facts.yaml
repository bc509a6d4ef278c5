title: Facts on drilling, shaping and planing
exams: [ssc, rpsc, ese, diploma]
difficulty: easy
level: recall
facts:
  What is the usual point angle of a twist drill for mild steel?:
    118°: A sharper point is weaker and a flatter one needs more thrust. An included angle of 118° is the usual compromise.
    60°: That is the angle of a lathe centre.
    90°: That suits some soft materials.
    150°: That is for very hard materials.
  Which operation makes a cylindrical recess for the head of a socket screw?:
    Counterboring: Counterboring enlarges the mouth of a hole to a flat-bottomed cylinder, in which the screw head sits below the surface.
    Countersinking: It leaves a cone.
    Reaming: It sizes the hole.
    Tapping: It cuts a thread.
  Which operation cuts a large hole by removing a ring and leaving a solid core?:
    Trepanning: A trepanning tool cuts only a circular groove, so the centre comes out whole and far less metal is turned into chips.
    Spot facing: It makes a seat for a nut.
    Honing: It finishes a bore.
    Centre drilling: It starts a hole.
  Which drilling machine best reaches many holes in one heavy part?:
    Radial: The drill head slides along an arm that swings round the column, so it reaches each hole without moving the work.
    Sensitive: It is for small, light work.
    Pillar: The work must be moved for each hole.
    Bench: It is for small work.
  Which taper is standard on the shanks of large twist drills?:
    Morse: The Morse taper is slight, about 1 in 20, so the shank wedges in the spindle, centres itself and holds by friction.
    Acme: That is a thread form.
    Whitworth: That is a thread form.
    Woodruff: That is a key.
  The rake angle at the outer corner of a twist drill is set mainly by its:
    Helix angle: The flute surface is the rake face of a drill, so its slope, the helix angle, sets the rake at the outer corner.
    Lip clearance: That relieves the flank.
    Margin width: The margin guides the drill.
    Shank taper: That holds the drill.
  In which machine does the work reciprocate past a single-point tool?:
    Planer: A planer's table carries the work to and fro under the tool. In a shaper it is the tool that reciprocates.
    Shaper: Its tool reciprocates.
    Slotter: Its tool reciprocates vertically.
    Lathe: Its work rotates.
  What does the clapper box of a shaper do?:
    Lifts the tool on the return: A shaper cuts only on the forward stroke. The hinged clapper lets the tool swing clear on the return, so its edge does not drag.
    Sets the stroke length: The stroke length is set by the crank radius.
    Feeds the table: The table is fed by a ratchet and pawl.
    Clamps the work: The work is clamped in a vice on the table.
  The table of a mechanical shaper is fed by a:
    Ratchet and pawl: The feed must come in steps between cuts. A rocking pawl turns a ratchet on the feed screw during each return stroke.
    Geneva wheel: That indexes turrets.
    Hooke's joint: That couples inclined shafts.
    Cone pulley: That changes speeds.
  What usually results when the two lips of a drill are ground unequal?:
    An oversize hole: Unequal lips put the point off the drill's axis, so the longer lip sweeps a circle larger than the drill.
    An undersize hole: The margins cannot cut smaller.
    A finer finish: 'The unbalanced forces make the drill wobble, which spoils the finish.'
    A longer drill life: 'One lip takes most of the cut, so the drill wears faster.'
