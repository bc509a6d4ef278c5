title: Assertions and reasons on flow in pipes
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A slightly rough pipe can have the same friction factor in turbulent flow as a smooth one.
    reason: Roughness that lies well within the viscous sublayer does not disturb the outer flow.
    answer: explains
    why: Roughness submerged in the viscous sublayer sheds no eddies into the main flow, so the pipe is hydraulically smooth and has the friction factor of a smooth pipe.
  - assertion: The head loss in laminar pipe flow falls as the velocity rises.
    reason: The friction factor in laminar pipe flow falls as the Reynolds number rises.
    answer: assertion-false
    why: The friction factor $64/Re$ does fall as $1/V$, but the loss varies as $fV^2$, and so rises in proportion to the velocity.
  - assertion: The hydraulic grade line can rise in the direction of flow without a pump.
    reason: The total head of a real liquid rises where a pipe widens.
    answer: reason-false
    why: Where a pipe widens, velocity head is converted into pressure head, so the hydraulic grade line can rise. The total head always falls, because of losses.
  - assertion: Valves on long pipelines are closed slowly.
    reason: Stopping a long column of liquid suddenly causes a large rise in pressure.
    answer: explains
    why: Sudden closure destroys the momentum of the column at once and causes water hammer, which may burst the pipe. Slow closure limits this rise in pressure.
  - assertion: Pipes in series, with no branches, carry the same discharge.
    reason: The loss of head at a bend is roughly proportional to the velocity head.
    answer: both-true
    why: Both are true, but the equal discharge follows from continuity, not from any law of head loss.
  - assertion: A bell-mouthed entrance loses more head than a sharp one.
    reason: The stream contracts and then expands just inside a sharp entrance.
    answer: assertion-false
    why: The loss at a sharp entrance occurs as the stream expands after contracting. A bell mouth prevents the contraction, and so loses far less head.
  - assertion: The velocity profile is flatter in turbulent than in laminar pipe flow.
    reason: In turbulent flow the fluid slips at the wall.
    answer: reason-false
    why: The turbulent profile is flatter because eddies exchange momentum across the pipe. The no-slip condition holds in both regimes.
