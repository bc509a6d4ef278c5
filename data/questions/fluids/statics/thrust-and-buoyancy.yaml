title: Hydrostatic thrust, buoyancy and stability
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: floating-stability
text: A liquid of uniform density is at rest under gravity. Pressures are gauge pressures, and the free surface is open to the atmosphere.
statements:
  about: bodies and surfaces in the liquid
  right:
    - {text: A floating body is stable in roll if its metacentre is above its centre of gravity., why: 'After a small heel the buoyant force acts through the metacentre, so it forms a righting couple with the weight if that point is the higher.', tag: floating}
    - {text: A fully submerged body is stable if its centre of gravity is below its centre of buoyancy., why: 'When such a body is tilted, the weight acting below and the buoyant force acting above form a couple that restores it.', tag: submerged}
    - {text: The centre of pressure of a submerged vertical plate lies below its centroid., why: 'Pressure increases with depth, so the lower part of the plate carries more of the force.', tag: centre}
    - {text: The buoyant force acts through the centroid of the displaced volume., why: It is the force that would hold the displaced liquid at rest., tag: line}
    - {text: The horizontal thrust on a curved gate equals that on its vertical projection., why: The liquid between the two is in horizontal equilibrium., tag: curved}
    - {text: 'A greater metacentric height shortens the period of roll, other things being equal.', why: 'The period is $2\pi k/\sqrt{g\,GM}$, where $k$ is the radius of gyration, so it falls as $GM$ rises.', tag: period}
  wrong:
    - {text: A floating body is unstable if its centre of gravity is above its centre of buoyancy., why: 'Most ships float this way, and are stable because the metacentre is above the centre of gravity.', tag: floating}
    - {text: A fully submerged body is stable if its centre of gravity is above its centre of buoyancy., why: 'When such a body is tilted, the weight and the buoyant force form a couple that overturns it.', tag: submerged}
    - {text: The centre of pressure of a vertical plate moves away from its centroid as the plate is lowered., why: 'It lies $I_G/(A\bar h)$ below the centroid, and this distance falls as the depth $\bar h$ increases.', tag: centre}
    - {text: The buoyant force on a fully submerged rigid body increases with its depth., why: It depends on the displaced volume and not on the depth., tag: line}
    - {text: The horizontal thrust on a curved gate equals the weight of the liquid above it., why: 'That weight is the vertical component; the horizontal component is the thrust on the vertical projection.', tag: curved}
    - {text: 'A greater metacentric height lengthens the period of roll, other things being equal.', why: 'The period is $2\pi k/\sqrt{g\,GM}$, so a greater metacentric height shortens it.', tag: period}
