title: Facts on unconventional machining and numerical control
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  Which liquid is a common dielectric in die-sinking EDM?:
    Kerosene: Kerosene insulates the gap until the voltage is high enough for a spark, and then cools the work and flushes out the debris.
    Brine: 'Brine is an electrolyte for ECM. It conducts, so the gap could not hold the voltage needed for a spark.'
    Dilute acid: 'An acid conducts through its ions, so current would flow steadily with no spark.'
    Mercury: 'Mercury is a metal, and would short-circuit the tool and the work.'
  Which process has almost no tool wear?:
    Electrochemical machining: The work is the anode and dissolves. The tool is the cathode, never touches the work and only gives off hydrogen.
    Electric discharge machining: Sparks erode the tool too.
    Ultrasonic machining: The grit wears the tool.
    Abrasive jet machining: The grit wears the nozzle.
  Which process is best for a shaped hole in glass?:
    Ultrasonic machining: A vibrating tool hammers abrasive grains into the work and chips it, so the process suits brittle materials and needs no electrical conduction.
    Electric discharge machining: 'It needs an electrically conducting workpiece, and glass is an insulator.'
    Electrochemical machining: 'It needs an electrically conducting workpiece, and glass is an insulator.'
    Plasma arc machining: It would crack the glass.
  Which effect can drive the transducer of an ultrasonic machine?:
    Magnetostriction: A magnetostrictive metal such as nickel changes length in a magnetic field, so a high-frequency field makes it vibrate.
    Seebeck effect: It gives a voltage from heat.
    Hall effect: It senses a field.
    Photoelectric effect: It releases electrons.
  In chemical milling, the areas to be kept are protected by a:
    Maskant: The etchant dissolves any bare metal. A maskant is a resistant coating, removed only where metal is to be taken away.
    Flux: That cleans a joint.
    Dielectric: That insulates a spark gap.
    Slurry: That carries abrasive.
  Which of these needs only point-to-point control?:
    Drilling: A drill cuts only after reaching each position, so the end points matter and the path between holes does not.
    Profile milling: 'The tool cuts while it moves, so its whole path must be controlled (contouring).'
    Taper turning: 'Two axes must move together along a line, which needs interpolation.'
    Wire cutting: 'The tool cuts while it moves, so its whole path must be controlled (contouring).'
  On a CNC machine, the Z axis is parallel to the:
    Main spindle: By convention the Z axis lies along the main spindle, with the positive direction taking the tool away from the work.
    Longest table travel: On a milling machine the longest table travel is the X axis.
    Cross slide of a lathe: The cross slide of a lathe moves along the X axis.
    Floor in every case: The Z axis is vertical on a vertical milling machine.
  What does a closed-loop drive have that an open-loop drive lacks?:
    Position feedback: A sensor reports the actual position, and the controller corrects any difference from the command. An open loop cannot detect that error.
    A lead screw: Both open-loop and closed-loop drives may have one.
    A part program: Both open-loop and closed-loop systems have one.
    A motor: Both open-loop and closed-loop systems have one.
  Why do CNC machines use preloaded ball screws?:
    For low friction and backlash: Rolling balls replace sliding contact, which cuts friction, and the preload removes the play that would cause error on reversal.
    For self-locking: Their friction is so low that they are not self-locking.
    For low cost: They cost more than plain lead screws.
    For high damping: Sliding screws damp better.
  An STL file describes a part's surface by:
    Triangles: Three points always lie in a plane, so any surface can be approximated by flat triangles. STL stores their corners and normals.
    Cubes: That is a voxel model.
    Splines: It has no curved patches.
    Tool paths: Those come after slicing.
