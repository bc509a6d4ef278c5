title: Assertions and reasons on strength and fatigue
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: Shot peening raises the fatigue strength of a steel part.
    reason: Shot peening leaves compressive residual stress at the surface.
    answer: explains
    why: Fatigue cracks start at the surface under tension, which the residual compression opposes.
  - assertion: The distortion energy theory is preferred for ductile metals.
    reason: Ductile metals show a large elongation in a tension test.
    answer: both-true
    why: The theory is preferred because it fits yield tests best; elongation does not explain that.
  - assertion: The Soderberg line is more conservative than the Goodman line.
    reason: The Soderberg line meets the mean-stress axis at the ultimate strength.
    answer: reason-false
    why: It meets that axis at the yield strength.
  - assertion: A small hole greatly lowers the static breaking load of a wide ductile plate.
    reason: The elastic stress at the edge of a small hole in a wide plate is about three times the nominal stress.
    answer: assertion-false
    why: Local yielding spreads the stress, so the static strength hardly falls.
  - assertion: Cast iron shafts in torsion break along a 45° helix.
    reason: Cast iron is weakest in tension, and torsion causes the greatest tension at 45° to the axis.
    answer: explains
    why: The crack runs square to the greatest principal stress.
  - assertion: A large shaft has a higher endurance limit than a small specimen of the same steel.
    reason: A large shaft has more highly stressed material in which a flaw may lie.
    answer: assertion-false
    why: For that very reason its endurance limit is lower.
  - assertion: A polished part has a higher endurance limit than an as-forged one.
    reason: Polishing raises the Young's modulus of the part.
    answer: reason-false
    why: Polishing removes surface notches; the modulus does not change.
