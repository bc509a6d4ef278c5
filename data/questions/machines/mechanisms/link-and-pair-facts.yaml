title: Facts on links, pairs and mechanisms
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Which of these is a higher pair?:
    Cam and follower: They touch along a line or at a point.
    Piston and cylinder: They touch over a surface.
    Screw and nut: They touch over a surface.
    Ball and socket: They touch over a surface.
  How many degrees of freedom has a spherical pair?:
    '3': It allows three rotations.
    '1': That is a turning pair.
    '2': That is a cylindrical pair.
    '6': That is a free body.
  Fixing different links of one kinematic chain in turn gives its:
    Inversions: The relative motions stay the same.
    Centrodes: Those are paths of instantaneous centres.
    Coupler curves: Those are paths of coupler points.
    Redundancies: Those are surplus constraints.
  The number of instantaneous centres of a six-link mechanism is:
    '15': It is $n(n - 1)/2$.
    '6': That is for four links.
    '12': That is twice the links.
    '30': That counts each pair twice.
  Which of these is derived from the double slider-crank chain?:
    Elliptical trammel: Its two sliders run in crossed slots.
    Beam engine: It is a four-bar chain.
    Whitworth mechanism: It has a single slider.
    Rotary engine: It has a single slider.
  Which mechanism draws an exact straight line?:
    Peaucellier: It inverts a circle into a line.
    Watt: Its line is approximate.
    Grasshopper: Its line is approximate.
    Tchebicheff: Its line is approximate.
  A pantograph is used to:
    Copy a path to another scale: Its tracing points stay in line with the pivot.
    Give an intermittent rotation: A Geneva drive does that.
    Give a quick return stroke: A slotted lever does that.
    Join intersecting shafts: A Hooke's joint does that.
  The Ackermann steering gear has:
    Turning pairs only: It is a four-bar chain.
    Sliding pairs only: It has no slider.
    Turning and sliding pairs: That is the Davis gear.
    Rolling and screw pairs: It has only pin joints.
  The Coriolis acceleration of a block sliding at $v$ on a link turning at $\omega$ is:
    $2v\omega$: Two equal effects add.
    $v\omega$: That is only one of the two effects.
    $v\omega/2$: The factor is 2, not a half.
    $v\omega^2$: That is not an acceleration.
  Klein's construction is used to find a piston's:
    Acceleration: It draws the acceleration diagram on the mechanism.
    Side thrust: That needs a force analysis.
    Gas pressure: That comes from an indicator.
    Friction loss: That needs a test.
