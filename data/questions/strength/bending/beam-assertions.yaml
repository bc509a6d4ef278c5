title: Assertions and reasons on beams
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: An I-section resists bending about its strong axis better than a solid square of equal area.
    reason: More of its area lies far from the neutral axis.
    answer: explains
    why: 'Area far from the neutral axis adds most to $I = \int y^2\,dA$. The I-section therefore has the larger section modulus, and carries a larger moment at the same stress.'
  - assertion: A length of uniform beam in pure bending forms a circular arc.
    reason: Its curvature $M/EI$ is the same at every section.
    answer: explains
    why: 'In pure bending $M$ is constant, and so is $EI$ in a uniform beam. The curvature $M/EI$ is then constant, and a plane curve of constant curvature is a circle.'
  - assertion: The transverse shear stress is zero at the top of a rectangular beam.
    reason: The bending stress is zero at the neutral axis.
    answer: both-true
    why: 'Both are true, but the shear stress vanishes at the top because that surface is free and can carry no complementary shear. The bending stress at the neutral axis has no bearing on this.'
  - assertion: A plank is stiffer on its edge than laid flat.
    reason: Its Young's modulus is greater when it stands on its edge.
    answer: reason-false
    why: 'Young''s modulus is a property of the material. The plank is stiffer on edge because its depth, and so $I = bd^3/12$, is much larger.'
  - assertion: The bending moment is always maximum at a point of contraflexure.
    reason: The curvature changes sign at a point of contraflexure.
    answer: assertion-false
    why: 'At a point of contraflexure the curvature $M/EI$ changes sign, so the moment there is zero, not maximum.'
  - assertion: Changing to a stronger steel greatly reduces the elastic deflection of a beam.
    reason: The deflection varies inversely as Young's modulus.
    answer: assertion-false
    why: 'Deflection does vary as $1/E$, but all steels have nearly the same modulus, so a stronger steel deflects just as much.'
  - assertion: Fixing the ends of a uniformly loaded beam lowers its mid-span moment.
    reason: The fixing moments are sagging moments.
    answer: reason-false
    why: 'The fixing moments are hogging. They offset the sagging moment at mid-span, reducing it from $wL^2/8$ to $wL^2/24$.'
