title: Assertions and reasons on metal forming
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: Wire is often annealed between cold drawing passes.
    reason: Cold work reduces the ductility of a metal.
    answer: explains
    why: Annealing restores the ductility needed for more passes.
  - assertion: A cylinder barrels when it is upset between dry, flat dies.
    reason: Friction restrains the spread of its end faces.
    answer: explains
    why: The middle is free to spread more than the ends.
  - assertion: Hot rolling needs less force than cold rolling for the same pass.
    reason: Hot-rolled steel carries a layer of oxide scale.
    answer: both-true
    why: The force is lower because the flow stress is lower.
  - assertion: Lead can be hot worked at room temperature.
    reason: Lead has a very high recrystallisation temperature.
    answer: reason-false
    why: It recrystallises at about room temperature or below.
  - assertion: In blanking, the punch is made to the size of the blank.
    reason: Clearance is needed between a punch and its die.
    answer: assertion-false
    why: The die sets the size of a blank, and the punch is smaller.
  - assertion: A drawn cup may have a wavy rim.
    reason: Rolled sheet has the same plastic properties in every direction of its plane.
    answer: reason-false
    why: Ears form because the sheet is anisotropic in its plane.
  - assertion: Rolls with no friction could draw in the thickest slabs.
    reason: Friction at the rolls raises the rolling force.
    answer: assertion-false
    why: Without friction the rolls cannot bite at all.
