title: Facts on shafts, keys and couplings
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  A member that supports a wheel but transmits no torque is called:
    An axle: It is loaded in bending.
    A line shaft: It distributes power.
    A countershaft: It passes torque between shafts.
    A crankshaft: It delivers an engine's torque.
  The equivalent twisting moment of a shaft under a moment $M$ and a torque $T$ is:
    $\sqrt{M^2 + T^2}$: It gives the same maximum shear stress.
    $M + T$: They do not add directly.
    $\tfrac12(M + \sqrt{M^2 + T^2})$: That is the equivalent bending moment.
    $\sqrt{M^2 + 4T^2}$: The factor 4 belongs with stresses.
  Doubling the diameter of a solid shaft multiplies its torsional strength by:
    '8': Strength goes as the cube of the diameter.
    '2': That is the ratio of diameters.
    '4': That is the ratio of areas.
    '16': That is the ratio of stiffnesses.
  Which key is a segment of a disc?:
    Woodruff key: It tilts in its seat to suit the hub.
    Gib-head key: It is a tapered bar with a head.
    Feather key: It is a parallel bar.
    Saddle key: It is a bar that rests on the shaft.
  Which key lets a hub slide along its shaft while transmitting torque?:
    Feather key: It is parallel and fixed to one member only.
    Taper sunk key: It wedges the hub.
    Tangent key: It is driven tight.
    Hollow saddle key: It grips by wedging.
  The standard taper on a taper sunk key is:
    1 in 100: It is given on the top face.
    1 in 10: So steep a key would work loose.
    1 in 24: That is usual for a cotter.
    1 in 50: That is for a taper pin.
  The width of a rectangular sunk key, for a shaft of diameter $d$, is usually about:
    $d/4$: This is the usual proportion.
    $d/2$: That would weaken the shaft badly.
    $d/8$: That is too narrow in shear.
    $d/12$: That is the depth of the keyway.
  Which coupling joins parallel shafts whose axes are a small distance apart?:
    Oldham coupling: Its middle disc slides in two slots.
    Muff coupling: It needs shafts in line.
    Flange coupling: It needs shafts in line.
    Clamp coupling: It needs shafts in line.
  The fitted bolts of a rigid flange coupling are designed mainly for:
    Shear: The torque tends to cut them at the joint face.
    Tension: The torque does not pull the flanges apart.
    Torsion: No bolt is twisted about its own axis.
    Buckling: They carry no axial compression.
  The sleeve of a muff coupling is designed as a:
    Hollow shaft: It carries the whole torque.
    Thin cylinder: It holds no pressure.
    Short column: It carries no axial load.
    Cantilever beam: Its load is a torque.
