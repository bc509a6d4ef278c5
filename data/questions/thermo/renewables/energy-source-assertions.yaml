title: Assertions and reasons on energy sources
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A highly concentrating collector must track the sun.
    reason: It can focus only the radiation that arrives from near one direction.
    answer: explains
    why: The beam must stay on its axis.
  - assertion: A solar cell gives less power when it is hotter, at the same irradiance.
    reason: A solar cell gives direct current.
    answer: both-true
    why: The power falls because the voltage falls with temperature.
  - assertion: Ocean thermal plants have a very low efficiency.
    reason: Their source and sink differ by over 100 K.
    answer: reason-false
    why: They differ by only about 20 K.
  - assertion: An ideal wind rotor can extract all the kinetic energy of the wind.
    reason: The air must keep moving to leave the rotor.
    answer: assertion-false
    why: That is why at most 16/27 can be taken.
  - assertion: A thermal reactor has a moderator.
    reason: Slow neutrons split uranium-235 more readily than fast ones.
    answer: explains
    why: The moderator slows the neutrons.
  - assertion: Tidal power can be predicted years ahead.
    reason: A tidal barrage uses low-head turbines.
    answer: both-true
    why: The tides are predictable because they follow the moon and sun.
