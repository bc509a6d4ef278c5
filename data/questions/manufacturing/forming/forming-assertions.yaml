title: Assertions and reasons on metal forming
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: Wire is often annealed between cold drawing passes.
    reason: Cold work reduces the ductility of a metal.
    answer: explains
    why: 'Each cold pass strain hardens the wire and lowers its ductility. Annealing restores the ductility, so that more passes can be taken without fracture.'
  - assertion: A cylinder barrels when it is upset between dry, flat dies.
    reason: Friction restrains the spread of its end faces.
    answer: explains
    why: 'Friction holds back the metal at the dies, while the middle is free to spread, so the sides bulge.'
  - assertion: Hot rolling needs less force than cold rolling for the same pass.
    reason: Hot-rolled steel carries a layer of oxide scale.
    answer: both-true
    why: 'Hot rolling needs less force because the flow stress is lower and there is no strain hardening. Scale does form, but it is not the cause.'
  - assertion: Lead can be hot worked at room temperature.
    reason: Lead has a very high recrystallisation temperature.
    answer: reason-false
    why: 'Hot working means working above the recrystallisation temperature. That of lead is low, at or below room temperature.'
  - assertion: In blanking, the punch is made to the size of the blank.
    reason: Clearance is needed between a punch and its die.
    answer: assertion-false
    why: 'Clearance is needed, but a blank takes the size of the die. So the die is made to size, and the punch is smaller by the clearance.'
  - assertion: A drawn cup may have a wavy rim.
    reason: Rolled sheet has the same plastic properties in every direction of its plane.
    answer: reason-false
    why: Rolling gives a sheet different plastic properties in different directions of its plane. This planar anisotropy causes the wavy rim (earing).
  - assertion: Rolls with no friction could draw in the thickest slabs.
    reason: Friction at the rolls raises the rolling force.
    answer: assertion-false
    why: 'Friction does raise the rolling force, but it is also what draws the slab in. The maximum draft $\mu^2R$ is zero without it.'
