title: Facts on links, pairs and mechanisms
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Which of these is a higher pair?:
    Cam and follower: A higher pair has point or line contact, as a cam has with its follower. A lower pair has contact over a surface.
    Piston and cylinder: A piston touches its cylinder over a surface, so they form a lower (sliding) pair.
    Screw and nut: The threads touch over a helical surface, so they form a lower (screw) pair.
    Ball and socket: The ball touches its socket over a surface, so they form a lower (spherical) pair.
  How many degrees of freedom does a spherical pair have?:
    '3': A ball in a socket cannot move along any axis but can turn about all three, which leaves three of the six freedoms.
    '1': A turning pair has one, since it allows rotation about one axis only.
    '2': A cylindrical pair has two, rotation about one axis and sliding along it.
    '6': A free body has six; the socket prevents the three translations.
  Fixing different links of one kinematic chain in turn gives its:
    Inversions: An inversion is the same chain with a different link as its frame. The relative motions are unchanged, but the motions seen from the ground differ.
    Centrodes: A centrode is the locus of an instantaneous centre.
    Coupler curves: A coupler curve is the path traced by a point on the coupler.
    Redundancies: Redundancies are surplus constraints, and do not depend on which link is fixed.
  The number of instantaneous centres of a six-link mechanism is:
    '15': Every pair of links has one centre, so the number is $n(n - 1)/2$, which for six links is 6 × 5 ÷ 2 = 15.
    '6': This counts one centre for each link; there is one for each pair of links.
    '12': This is $2n$; the number of pairs among $n$ links is $n(n - 1)/2$.
    '30': This is $n(n - 1)$, which counts each pair of links twice.
  Which of these is derived from the double slider-crank chain?:
    Elliptical trammel: The chain has two sliding and two turning pairs. Fixing its slotted link gives the trammel, whose bar joins two sliders in crossed slots.
    Beam engine: The beam engine is an inversion of the four-bar chain, which has no sliding pair.
    Whitworth mechanism: The Whitworth mechanism is the single slider-crank chain with its crank fixed.
    Rotary engine: The rotary engine is the single slider-crank chain with its crank fixed.
  Which mechanism draws an exact straight line?:
    Peaucellier: The linkage keeps the product of two distances from its pivot constant, so when one point follows a circle through the pivot, the other follows a straight line.
    Watt: Watt's linkage traces a figure of eight, of which only the middle part is nearly straight.
    Grasshopper: The grasshopper mechanism replaces a slider by a rocker, so its line is only approximately straight.
    Tchebicheff: Tchebicheff's crossed four-bar chain traces a coupler curve that is only approximately straight.
  A pantograph is used to:
    Copy a path to another scale: Its parallelogram keeps two points in line with the pivot at a fixed ratio of distances, so one traces a scaled copy of the other's path.
    Give an intermittent rotation: Intermittent rotation is given by a Geneva drive or a ratchet.
    Give a quick return stroke: A quick return is given by the crank and slotted lever or the Whitworth mechanism.
    Join intersecting shafts: Intersecting shafts are joined by a Hooke's joint.
  The Ackermann steering gear has:
    Turning pairs only: The Ackermann gear is a four-bar chain joined only by pins, so it wears less than the Davis gear, which has sliding pairs.
    Sliding pairs only: The Ackermann gear has no slider; all four of its joints are pins.
    Turning and sliding pairs: It is the Davis steering gear that has both turning and sliding pairs.
    Rolling and screw pairs: The Ackermann gear has no rolling or screw contact; all four of its joints are pins.
  The Coriolis acceleration of a block sliding at $v$ on a link rotating at $\omega$ is:
    $2v\omega$: The link turns the sliding velocity, which gives $v\omega$, and sliding to a new radius changes the tangential speed, which gives another $v\omega$.
    $v\omega$: This counts only the turning of the sliding velocity; the change of radius adds another $v\omega$.
    $v\omega/2$: Two effects, each $v\omega$, add together, so the factor is 2 and not 1/2.
    $v\omega^2$: The angular velocity is not squared; $v\omega^2$ does not have the units of acceleration.
  Klein's construction is used to find a piston's:
    Acceleration: Klein's construction draws a quadrilateral on the slider-crank diagram that is its acceleration diagram to scale. One side times $\omega^2$ gives the piston's acceleration.
    Side thrust: Side thrust needs a force analysis, whereas Klein's construction is purely kinematic.
    Gas pressure: Gas pressure is read from an indicator diagram, not from the geometry of the mechanism.
    Friction loss: Friction loss is found by testing the engine, not from a kinematic construction.
