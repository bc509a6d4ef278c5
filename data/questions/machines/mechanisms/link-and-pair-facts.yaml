title: Facts on links, pairs and mechanisms
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Which of these is a higher pair?:
    Cam and follower: A higher pair has point or line contact, as a cam has with its follower. A lower pair has contact over a surface.
    Piston and cylinder: They touch over a surface.
    Screw and nut: They touch over a surface.
    Ball and socket: They touch over a surface.
  How many degrees of freedom has a spherical pair?:
    '3': A ball in a socket cannot move along any axis but can turn about all three, which leaves three of the six freedoms.
    '1': That is a turning pair.
    '2': That is a cylindrical pair.
    '6': That is a free body.
  Fixing different links of one kinematic chain in turn gives its:
    Inversions: An inversion is the same chain with a different link as its frame. The relative motions are unchanged, but the motions seen from the ground differ.
    Centrodes: Those are paths of instantaneous centres.
    Coupler curves: Those are paths of coupler points.
    Redundancies: Those are surplus constraints.
  The number of instantaneous centres of a six-link mechanism is:
    '15': Every pair of links has one centre, so the number is $n(n - 1)/2$, which for six links is 6 × 5 ÷ 2 = 15.
    '6': That is for four links.
    '12': That is twice the links.
    '30': That counts each pair twice.
  Which of these is derived from the double slider-crank chain?:
    Elliptical trammel: The chain has two sliding and two turning pairs. Fixing its slotted link gives the trammel, whose bar joins two sliders in crossed slots.
    Beam engine: It is a four-bar chain.
    Whitworth mechanism: It has a single slider.
    Rotary engine: It has a single slider.
  Which mechanism draws an exact straight line?:
    Peaucellier: The linkage keeps the product of two distances from its pivot constant, so when one point follows a circle through the pivot, the other follows a straight line.
    Watt: Its line is approximate.
    Grasshopper: Its line is approximate.
    Tchebicheff: Its line is approximate.
  A pantograph is used to:
    Copy a path to another scale: Its parallelogram keeps two points in line with the pivot at a fixed ratio of distances, so one traces a scaled copy of the other's path.
    Give an intermittent rotation: A Geneva drive does that.
    Give a quick return stroke: A slotted lever does that.
    Join intersecting shafts: A Hooke's joint does that.
  The Ackermann steering gear has:
    Turning pairs only: The Ackermann gear is a four-bar chain joined only by pins, so it wears less than the Davis gear, which has sliding pairs.
    Sliding pairs only: It has no slider.
    Turning and sliding pairs: That is the Davis gear.
    Rolling and screw pairs: It has only pin joints.
  The Coriolis acceleration of a block sliding at $v$ on a link turning at $\omega$ is:
    $2v\omega$: The link turns the sliding velocity, which gives $v\omega$, and sliding to a new radius changes the tangential speed, which gives another $v\omega$.
    $v\omega$: That is only one of the two effects.
    $v\omega/2$: The factor is 2, not a half.
    $v\omega^2$: That is not an acceleration.
  Klein's construction is used to find a piston's:
    Acceleration: Klein's construction draws a quadrilateral on the slider-crank diagram that is its acceleration diagram to scale. One side times $\omega^2$ gives the piston's acceleration.
    Side thrust: That needs a force analysis.
    Gas pressure: That comes from an indicator.
    Friction loss: That needs a test.
