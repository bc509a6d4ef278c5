title: Assertions and reasons on machining
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A soft grinding wheel is chosen for a hard workpiece.
    reason: A soft wheel releases its grains readily once they are blunt.
    answer: explains
    why: Hard work blunts grains quickly, so they must be shed.
  - assertion: Grinding needs more energy per unit volume than turning.
    reason: Abrasive grains take very thin chips at large negative rake angles.
    answer: explains
    why: Much of the energy goes into ploughing and rubbing.
  - assertion: A larger nose radius reduces the height of the feed marks.
    reason: A larger nose radius increases the radial force on the work.
    answer: both-true
    why: The lower marks come from geometry, not from the force.
  - assertion: A built-up edge tends to vanish at high cutting speeds.
    reason: The temperature at the rake face falls as the speed rises.
    answer: reason-false
    why: The temperature rises with speed, and softens the built-up metal.
  - assertion: The speed for minimum cost exceeds the speed for maximum output.
    reason: Tool life falls as the cutting speed rises.
    answer: assertion-false
    why: Counting the cost of edges favours a longer life, and a lower speed.
  - assertion: Grey cast iron is often machined dry.
    reason: Grey cast iron gives long, continuous chips.
    answer: reason-false
    why: Its chips are short, and its graphite lubricates.
  - assertion: In turning, the chip is thinner than the uncut layer.
    reason: The chip is formed by plastic shear.
    answer: assertion-false
    why: Shearing makes the chip thicker and shorter.
