title: Assertions and reasons on beams
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: An I-section resists bending about its strong axis better than a solid square of equal area.
    reason: More of its area lies far from the neutral axis.
    answer: explains
    why: That raises the section modulus.
  - assertion: A length of uniform beam in pure bending forms a circular arc.
    reason: Its curvature $M/EI$ is the same at every section.
    answer: explains
    why: A plane curve of constant curvature is a circle.
  - assertion: The transverse shear stress is zero at the top of a rectangular beam.
    reason: The bending stress is zero at the neutral axis.
    answer: both-true
    why: The shear vanishes at the top because that surface is free.
  - assertion: A plank is stiffer on its edge than laid flat.
    reason: Its Young's modulus is greater when it stands on its edge.
    answer: reason-false
    why: It is the second moment of area that changes.
  - assertion: The bending moment is always greatest at a point of contraflexure.
    reason: The curvature changes sign at a point of contraflexure.
    answer: assertion-false
    why: The moment is zero there.
  - assertion: Changing to a stronger steel greatly reduces the elastic deflection of a beam.
    reason: The deflection varies inversely as Young's modulus.
    answer: assertion-false
    why: All steels have nearly the same modulus.
  - assertion: Fixing the ends of a uniformly loaded beam lowers its mid-span moment.
    reason: The fixing moments are sagging moments.
    answer: reason-false
    why: They are hogging moments, which offset the sagging at mid-span.
