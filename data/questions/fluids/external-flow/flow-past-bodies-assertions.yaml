title: Assertions and reasons on flow past bodies
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: The drag coefficient of a smooth sphere drops sharply near a Reynolds number of 300 000.
    reason: The boundary layer becomes turbulent and separates later, which narrows the wake.
    answer: explains
    why: A turbulent layer has more momentum near the wall, so it separates farther back. The narrower wake reduces the pressure drag, which is most of the drag of a sphere.
  - assertion: Streamlining a bluff body reduces its drag at high Reynolds numbers.
    reason: Streamlining reduces the area on which skin friction acts.
    answer: reason-false
    why: Streamlining increases the wetted area and the skin friction. The total falls because separation is delayed and the pressure drag is much reduced.
  - assertion: The wall shear stress rises along a flat plate in laminar flow.
    reason: The boundary layer thickens along the plate.
    answer: assertion-false
    why: A thicker layer has a smaller gradient at the wall, so the stress falls.
  - assertion: The flow outside a thin boundary layer may be treated as inviscid.
    reason: Velocity gradients outside the layer are too small to give appreciable shear stress.
    answer: explains
    why: The shear stress is $\mu\,du/dy$. With a small viscosity it matters only where the gradient is large, which is inside the boundary layer.
  - assertion: A wire in a wind can emit a musical note.
    reason: The density of air falls with altitude.
    answer: both-true
    why: Both are true, but the note is caused by the periodic shedding of vortices from the wire, not by the variation of density with altitude.
  - assertion: A boundary layer on a smooth wall separates most readily where the stream accelerates.
    reason: The pressure falls in the direction in which an inviscid stream accelerates.
    answer: assertion-false
    why: By Bernoulli's equation the pressure falls in an accelerating stream. This favourable gradient keeps the layer attached; separation needs an adverse gradient.
  - assertion: An aerofoil loses lift when its angle of attack is made too large.
    reason: At a large angle of attack the flow separates from its lower surface.
    answer: reason-false
    why: An aerofoil does stall at a large angle of attack, but the flow separates from the upper surface, where the adverse pressure gradient is severe.
