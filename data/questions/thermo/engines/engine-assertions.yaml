title: Assertions and reasons on engines
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A diesel engine needs no spark plug.
    reason: Compression heats its air above the fuel's self-ignition temperature.
    answer: explains
    why: The fuel lights as it is injected.
  - assertion: The inlet valve of a fast engine closes after bottom dead centre.
    reason: The exhaust valve runs hotter than the inlet valve.
    answer: both-true
    why: Late closing uses the momentum of the incoming charge.
  - assertion: Supercharging raises an engine's power.
    reason: Supercharging lowers the density of the charge.
    answer: reason-false
    why: It raises the density, so more fuel can burn.
  - assertion: A higher compression ratio makes a petrol engine less likely to knock.
    reason: A higher compression ratio makes the end gas hotter.
    answer: assertion-false
    why: Hotter end gas ignites itself more readily.
  - assertion: A petrol engine has large pumping losses at part load.
    reason: Its load is controlled by throttling the intake.
    answer: explains
    why: The piston draws against a partial vacuum.
  - assertion: An idling engine has a high mechanical efficiency.
    reason: At idle, all the indicated power is spent on the engine's own losses.
    answer: assertion-false
    why: With no brake power, the mechanical efficiency is zero.
