title: Assertions and reasons on shafts and shells
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A hollow shaft carries more torque than a solid one of the same material, length and weight.
    reason: Material near the axis has a low stress and a short arm.
    answer: explains
    why: 'Shear stress is proportional to the radius. A hollow shaft moves the core material outwards, where it has both a higher stress and a longer arm, and so carries more torque.'
  - assertion: A cast-iron shaft in torsion breaks along a helix.
    reason: Cast iron is weak in tension, and the maximum tensile stress acts at 45° to the axis.
    answer: explains
    why: 'Torsion causes pure shear, whose tensile principal stress acts at 45° to the axis. A brittle crack runs at right angles to that stress, and so follows a helix.'
  - assertion: The twist of a uniform shaft under end torques is proportional to its length.
    reason: The shear stress in a round shaft is maximum at its surface.
    answer: both-true
    why: 'Both are true. But $\theta = TL/(GJ)$ is proportional to $L$ because each unit length twists equally, not because of where the stress is maximum.'
  - assertion: An overloaded thin cylinder tends to split along its length.
    reason: Its axial stress is twice its hoop stress.
    answer: reason-false
    why: 'The hoop stress $pd/2t$ is twice the axial stress $pd/4t$. It acts across a lengthwise section, which is why the cylinder splits along its length.'
  - assertion: The formula $\tau = Tr/J$ is exact for a square shaft.
    reason: The sections of a square shaft warp when it is twisted.
    answer: assertion-false
    why: 'The formula assumes that plane sections remain plane. The sections of a square shaft warp, so the formula does not hold for it.'
  - assertion: A thin sphere needs a thicker wall than a cylinder of the same diameter, pressure and material.
    reason: The wall of a thin sphere has the same stress in all directions in its surface.
    answer: assertion-false
    why: 'The stress in a sphere is $pd/4t$ in all directions, half the hoop stress $pd/2t$ of the cylinder. The sphere therefore needs only half the thickness.'
  - assertion: Shrinking a jacket on a tube raises the pressure that it can hold.
    reason: The shrinkage leaves a tensile hoop stress at the bore.
    answer: reason-false
    why: 'The jacket squeezes the tube and leaves a compressive hoop stress at the bore. This offsets the tension due to the pressure, so a higher pressure can be held.'
