title: Hydrostatic thrust, buoyancy and stability
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: floating-stability
text: A liquid of uniform density is at rest under gravity. Pressures are gauge pressures, and the free surface is open to the atmosphere.
statements:
  about: bodies and surfaces in the liquid
  right:
    - {text: A floating body is stable in roll if its metacentre is above its centre of gravity., why: A small heel then produces a righting couple., tag: floating}
    - {text: A fully submerged body is stable if its centre of gravity is below its centre of buoyancy., why: Weight and buoyancy then turn it back upright., tag: submerged}
    - {text: The centre of pressure of a submerged vertical plate lies below its centroid., why: The pressure is greater on its lower part., tag: centre}
    - {text: The buoyant force acts through the centroid of the displaced volume., why: It is the force that would hold the displaced liquid at rest., tag: line}
    - {text: The horizontal thrust on a curved gate equals that on its vertical projection., why: The liquid between the two is in horizontal equilibrium., tag: curved}
    - {text: 'A greater metacentric height shortens the period of roll, other things being equal.', why: 'The period is $2\pi k/\sqrt{g\,GM}$.', tag: period}
  wrong:
    - {text: A floating body is unstable if its centre of gravity is above its centre of buoyancy., why: 'Most ships float this way, and are stable because the metacentre is above the centre of gravity.', tag: floating}
    - {text: A fully submerged body is stable if its centre of gravity is above its centre of buoyancy., why: The couple then overturns it., tag: submerged}
    - {text: The centre of pressure of a vertical plate moves away from its centroid as the plate is lowered., why: 'It lies $I_G/(A\bar h)$ below the centroid, and this distance falls as the depth $\bar h$ increases.', tag: centre}
    - {text: The buoyant force on a fully submerged rigid body increases with its depth., why: It depends on the displaced volume and not on the depth., tag: line}
    - {text: The horizontal thrust on a curved gate equals the weight of the liquid above it., why: That weight is the vertical component., tag: curved}
    - {text: 'A greater metacentric height lengthens the period of roll, other things being equal.', why: A stiffer ship rolls faster., tag: period}
solution: |
  In a liquid at rest, the pressure $p = \rho gh$ grows linearly with depth and acts normal to every surface. The
  force on a surface or a body, and its line of action, come from summing this pressure.
