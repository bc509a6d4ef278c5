title: Assertions and reasons on shafts and shells
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A hollow shaft carries more torque than a solid one of the same material, length and weight.
    reason: Material near the axis has a low stress and a short arm.
    answer: explains
    why: Moving it outwards raises both.
  - assertion: A cast-iron shaft in torsion breaks along a helix.
    reason: Cast iron is weak in tension, and the greatest tension acts at 45° to the axis.
    answer: explains
    why: The crack runs across that tension.
  - assertion: The twist of a uniform shaft under end torques is proportional to its length.
    reason: The shear stress in a round shaft is greatest at its surface.
    answer: both-true
    why: The twist accumulates along the length, whatever the distribution of stress.
  - assertion: An overloaded thin cylinder tends to split along its length.
    reason: Its axial stress is twice its hoop stress.
    answer: reason-false
    why: The hoop stress is twice the axial stress.
  - assertion: The formula $\tau = Tr/J$ is exact for a square shaft.
    reason: The sections of a square shaft warp when it is twisted.
    answer: assertion-false
    why: Warping is why the formula fails.
  - assertion: A thin sphere needs a thicker wall than a cylinder of the same diameter, pressure and material.
    reason: The wall of a thin sphere has the same stress in all directions in its surface.
    answer: assertion-false
    why: The sphere needs only half the thickness.
  - assertion: Shrinking a jacket on a tube raises the pressure that it can hold.
    reason: The shrinkage leaves a tensile hoop stress at the bore.
    answer: reason-false
    why: It leaves a compressive stress, which offsets the working tension.
