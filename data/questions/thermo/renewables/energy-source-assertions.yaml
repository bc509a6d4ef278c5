title: Assertions and reasons on energy sources
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A highly concentrating collector must track the sun.
    reason: It can focus only the radiation that arrives from near one direction.
    answer: explains
    why: A concentrator brings to its focus only the rays that arrive nearly along its axis. The sun moves across the sky, so the collector must be turned to follow it.
  - assertion: A solar cell gives less power when it is hotter, at the same irradiance.
    reason: A solar cell gives direct current.
    answer: both-true
    why: A cell does give direct current, but that is so at any temperature. Its power falls because its open-circuit voltage falls as it becomes hotter.
  - assertion: Ocean thermal plants have a very low efficiency.
    reason: Their source and sink differ by over 100 K.
    answer: reason-false
    why: Warm surface water and cold deep water differ by only about 20 K. The Carnot efficiency is then about 20/300, or 7%, which is why the efficiency is low.
  - assertion: An ideal wind rotor can extract all the kinetic energy of the wind.
    reason: The air must keep moving to leave the rotor.
    answer: assertion-false
    why: If all its kinetic energy were removed, the air would stop behind the rotor and block the flow. It must keep moving, which limits the extraction to 16/27 (the Betz limit).
  - assertion: A thermal reactor has a moderator.
    reason: Slow neutrons split uranium-235 more readily than fast ones.
    answer: explains
    why: Fission releases fast neutrons, which seldom split uranium-235. The moderator slows them to the low speeds at which fission is far more probable.
  - assertion: Tidal power can be predicted years ahead.
    reason: A tidal barrage uses low-head turbines.
    answer: both-true
    why: A barrage does use low-head turbines, as the tidal range is only a few metres. But tides are predictable because they follow the regular motions of the moon and the sun.
