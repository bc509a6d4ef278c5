title: Facts on unconventional machining and numerical control
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  Which liquid is a common dielectric in die-sinking EDM?:
    Kerosene: It insulates until the gap breaks down.
    Brine: It conducts.
    Dilute acid: It conducts.
    Mercury: It conducts.
  Which process has almost no tool wear?:
    Electrochemical machining: Only hydrogen forms at the tool.
    Electric discharge machining: Sparks erode the tool too.
    Ultrasonic machining: The grit wears the tool.
    Abrasive jet machining: The grit wears the nozzle.
  Which process is best for a shaped hole in glass?:
    Ultrasonic machining: It chips brittle insulators.
    Electric discharge machining: It needs a conductor.
    Electrochemical machining: It needs a conductor.
    Plasma arc machining: It would crack the glass.
  Which effect can drive the transducer of an ultrasonic machine?:
    Magnetostriction: A nickel stack changes length in a field.
    Seebeck effect: It gives a voltage from heat.
    Hall effect: It senses a field.
    Photoelectric effect: It releases electrons.
  In chemical milling, the areas to be kept are protected by a:
    Maskant: It resists the etchant.
    Flux: That cleans a joint.
    Dielectric: That insulates a spark gap.
    Slurry: That carries abrasive.
  Which of these needs only point-to-point control?:
    Drilling: The path between holes does not matter.
    Profile milling: It needs contouring.
    Taper turning: It needs interpolation.
    Wire cutting: It needs contouring.
  On a CNC machine, the Z axis is parallel to the:
    Main spindle: The standard defines it so.
    Longest table travel: On a mill that is X.
    Cross slide of a lathe: That is X.
    Floor in every case: It is upright on a vertical mill.
  What does a closed-loop drive have that an open-loop drive lacks?:
    Position feedback: An encoder reports the actual motion.
    A lead screw: Both may have one.
    A part program: Both have one.
    A motor: Both have one.
  Why do CNC machines use preloaded ball screws?:
    For low friction and backlash: Rolling contact allows preload.
    For self-locking: They are not self-locking.
    For low cost: They cost more.
    For high damping: Sliding screws damp better.
  An STL file describes a part's surface by:
    Triangles: Each facet has three vertices and a normal.
    Cubes: That is a voxel model.
    Splines: It has no curved patches.
    Tool paths: Those come after slicing.
