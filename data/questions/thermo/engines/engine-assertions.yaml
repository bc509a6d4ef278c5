title: Assertions and reasons on engines
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A diesel engine needs no spark plug.
    reason: Compression heats its air above the fuel's self-ignition temperature.
    answer: explains
    why: 'The compressed air is hot enough to ignite the fuel as it is injected, which is why no spark is needed.'
  - assertion: The inlet valve of a high-speed engine closes after bottom dead centre.
    reason: The exhaust valve runs hotter than the inlet valve.
    answer: both-true
    why: 'The inlet valve closes late so that the momentum of the incoming charge continues to fill the cylinder. The exhaust valve does run hotter, but that is not the reason.'
  - assertion: Supercharging raises an engine's power.
    reason: Supercharging lowers the density of the charge.
    answer: reason-false
    why: 'Supercharging raises the density of the charge, so more fuel can be burnt in each cycle and the power rises.'
  - assertion: A higher compression ratio makes a petrol engine less likely to knock.
    reason: A higher compression ratio makes the end gas hotter.
    answer: assertion-false
    why: 'A higher compression ratio does make the end gas hotter, so it auto-ignites more readily and knock becomes more likely.'
  - assertion: A petrol engine has large pumping losses at part load.
    reason: Its load is controlled by throttling the intake.
    answer: explains
    why: 'At part load the throttle lowers the intake pressure, so the piston does extra work in drawing the charge against a partial vacuum.'
  - assertion: An idling engine has a high mechanical efficiency.
    reason: At idle, all the indicated power is spent on the engine's own losses.
    answer: assertion-false
    why: 'At idle all the indicated power is used in overcoming friction and pumping. The brake power is zero, and so is the mechanical efficiency.'
