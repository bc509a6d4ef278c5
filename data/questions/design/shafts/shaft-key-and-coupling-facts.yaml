title: Facts on shafts, keys and couplings
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  A member that supports a wheel but transmits no torque is called:
    An axle: An axle only carries the load on the wheel, so it is designed for bending. A shaft also transmits torque.
    A line shaft: 'A line shaft transmits torque to several machines.'
    A countershaft: It passes torque between shafts.
    A crankshaft: It delivers an engine's torque.
  The equivalent twisting moment of a shaft under a moment $M$ and a torque $T$ is:
    $\sqrt{M^2 + T^2}$: The combined maximum shear stress is $16\sqrt{M^2 + T^2}/\pi d^3$, which is what a torque $\sqrt{M^2 + T^2}$ would cause alone.
    $M + T$: 'Bending causes a normal stress and torsion a shear stress, so the two cannot be added directly.'
    $\tfrac12(M + \sqrt{M^2 + T^2})$: That is the equivalent bending moment.
    $\sqrt{M^2 + 4T^2}$: 'The factor 4 appears in $\sqrt{\sigma^2 + 4\tau^2}$, and cancels when the stresses are written in terms of $M$ and $T$.'
  Doubling the diameter of a solid shaft multiplies its torsional strength by:
    '8': The safe torque is $\pi d^3\tau/16$, so at the same allowable stress doubling the diameter multiplies it by $2^3 = 8$.
    '2': 'This takes the strength as proportional to $d$; it varies as $d^3$.'
    '4': 'The area varies as $d^2$, but the torsional strength varies as $d^3$.'
    '16': 'The torsional stiffness varies as $d^4$, but the strength varies as $d^3$.'
  Which key is a segment of a disc?:
    Woodruff key: A Woodruff key is nearly a half disc in a curved seat, so it can tilt to line up with a tapered hub.
    Gib-head key: It is a tapered bar with a head.
    Feather key: It is a parallel bar.
    Saddle key: It is a bar that rests on the shaft.
  Which key lets a hub slide along its shaft while transmitting torque?:
    Feather key: A feather key has no taper and is fixed to only one member, so its sides carry torque while the hub is free to slide.
    Taper sunk key: 'Its taper wedges the hub on the shaft and prevents sliding.'
    Tangent key: 'Tangent keys are driven tight in pairs, and lock the hub in place.'
    Hollow saddle key: 'It holds by friction from wedging, so the hub cannot slide.'
  The standard taper on a taper sunk key is:
    1 in 100: The top face slopes by 1 mm in 100 mm. So slight a slope wedges the key tightly and lets friction keep it in place.
    1 in 10: So steep a key would work loose.
    1 in 24: That is usual for a cotter.
    1 in 50: That is for a taper pin.
  The width of a rectangular sunk key, for a shaft of diameter $d$, is usually about:
    $d/4$: With a width of $d/4$, a key of the shaft's material about $1.57d$ long is as strong in shear as the shaft is in torsion.
    $d/2$: That would weaken the shaft badly.
    $d/8$: That is too narrow in shear.
    $d/12$: 'That is about the depth of the keyway; so narrow a key would shear.'
  Which coupling joins parallel shafts whose axes are a small distance apart?:
    Oldham coupling: The middle disc has two tongues at right angles. They slide in slots in the flanges, taking up the offset while both shafts turn together.
    Muff coupling: 'It is a rigid sleeve, so the shafts must be in line.'
    Flange coupling: 'Its flanges are bolted rigidly together, so the shafts must be in line.'
    Clamp coupling: 'It is a rigid split sleeve, so the shafts must be in line.'
  The fitted bolts of a rigid flange coupling are designed mainly for:
    Shear: 'The torque tends to turn one flange past the other, and the fitted bolts resist this in shear at the joint face.'
    Tension: The torque does not pull the flanges apart.
    Torsion: No bolt is twisted about its own axis.
    Buckling: They carry no axial compression.
  The sleeve of a muff coupling is designed as a:
    Hollow shaft: The sleeve is a tube that carries the whole torque from one shaft to the other, so it is checked in torsion as a hollow shaft.
    Thin cylinder: It holds no pressure.
    Short column: It carries no axial load.
    Cantilever beam: Its load is a torque.
