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
    why: The Soderberg line meets the mean-stress axis at the yield strength, not the ultimate strength. It therefore lies below the Goodman line and is more conservative.
  - assertion: A small hole greatly lowers the static breaking load of a wide ductile plate.
    reason: The elastic stress at the edge of a small hole in a wide plate is about three times the nominal stress.
    answer: assertion-false
    why: The elastic stress concentration factor is about 3, but a ductile material yields locally and redistributes the stress. The static breaking load therefore hardly falls.
  - assertion: Cast iron shafts in torsion break along a 45° helix.
    reason: Cast iron is weakest in tension, and torsion causes the maximum tensile stress at 45° to the axis.
    answer: explains
    why: A brittle material cracks on the plane normal to the maximum tensile stress. In torsion this plane is at 45° to the axis, so the crack follows a helix.
  - assertion: A large shaft has a higher endurance limit than a small specimen of the same steel.
    reason: A large shaft has more highly stressed material in which a flaw may lie.
    answer: assertion-false
    why: A larger volume of highly stressed material is more likely to contain a flaw that starts a crack, so a large shaft has a lower endurance limit than a small specimen.
  - assertion: A polished part has a higher endurance limit than an as-forged one.
    reason: Polishing raises the Young's modulus of the part.
    answer: reason-false
    why: Polishing raises the endurance limit by removing the surface irregularities at which cracks start. Young's modulus is a property of the material and does not change.
