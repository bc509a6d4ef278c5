title: Assertions and reasons on pumps and turbines
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A Pelton wheel needs no pressure-tight casing.
    reason: Its runner works at atmospheric pressure throughout.
    answer: explains
    why: The whole fall of pressure takes place in the nozzle.
  - assertion: Pelton buckets turn the jet through a little less than 180°.
    reason: A deflection of about 165° gives a greater ideal force than one of 180°.
    answer: reason-false
    why: The force is greatest at 180°, but the water would strike the next bucket.
  - assertion: A reciprocating pump is normally regulated by throttling its delivery valve.
    reason: At a given speed, its discharge is nearly independent of the head.
    answer: assertion-false
    why: Throttling only raises the pressure dangerously; the speed or stroke is changed instead.
  - assertion: Hot water can be lifted by suction through a smaller height than cold water.
    reason: The vapour pressure of water rises with its temperature.
    answer: explains
    why: Less of the atmospheric head is left before cavitation begins.
  - assertion: Most centrifugal pumps have backward-curved vanes.
    reason: A strainer is fitted at the foot of a pump's suction pipe.
    answer: both-true
    why: The vanes are chosen for efficiency and a stable curve; the strainer keeps out debris.
  - assertion: A Kaplan turbine is chosen for very high heads.
    reason: A Kaplan turbine has a high specific speed.
    answer: assertion-false
    why: A high specific speed suits a low head and a large discharge.
  - assertion: The cone angle of a straight draft tube is kept small.
    reason: A small cone angle raises the velocity at the tube's outlet above that at its inlet.
    answer: reason-false
    why: The tube slows the water; the angle is small to avoid separation.
