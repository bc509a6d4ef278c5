title: Assertions and reasons on flow in pipes
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A slightly rough pipe can have the same friction factor in turbulent flow as a smooth one.
    reason: Roughness that lies well within the viscous sublayer does not disturb the outer flow.
    answer: explains
    why: Such a pipe is hydraulically smooth.
  - assertion: The head loss in laminar pipe flow falls as the velocity rises.
    reason: The friction factor in laminar pipe flow falls as the Reynolds number rises.
    answer: assertion-false
    why: The loss varies as $fV^2$, and so is proportional to the velocity.
  - assertion: The hydraulic grade line can rise in the direction of flow without a pump.
    reason: The total head of a real liquid rises where a pipe widens.
    answer: reason-false
    why: Velocity head turns into pressure head, while the total head falls.
  - assertion: Valves on long pipelines are closed slowly.
    reason: Stopping a long column of liquid suddenly causes a large rise in pressure.
    answer: explains
    why: Slow closure limits the water hammer.
  - assertion: Pipes in series, with no branches, carry the same discharge.
    reason: The loss of head at a bend is roughly proportional to the velocity head.
    answer: both-true
    why: The equal discharge follows from continuity, not from any law of loss.
  - assertion: A bell-mouthed entrance loses more head than a sharp one.
    reason: The stream contracts and then expands just inside a sharp entrance.
    answer: assertion-false
    why: The bell mouth avoids that expansion, and so loses far less.
  - assertion: The velocity profile is flatter in turbulent than in laminar pipe flow.
    reason: In turbulent flow the fluid slips at the wall.
    answer: reason-false
    why: Eddies even out the momentum; there is no slip in either regime.
