title: Assertions and reasons on pumps and turbines
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A Pelton wheel needs no pressure-tight casing.
    reason: Its runner works at atmospheric pressure throughout.
    answer: explains
    why: The whole fall of pressure takes place in the nozzle, so the runner is at atmospheric pressure and the casing only prevents splashing.
  - assertion: Pelton buckets turn the jet through a little less than 180°.
    reason: A deflection of about 165° gives a greater ideal force than one of 180°.
    answer: reason-false
    why: The ideal force is maximum at 180°. The deflection is made smaller so that the leaving water does not strike the back of the next bucket.
  - assertion: A reciprocating pump is normally regulated by throttling its delivery valve.
    reason: At a given speed, its discharge is nearly independent of the head.
    answer: assertion-false
    why: The pump displaces a fixed volume in each stroke, so throttling only raises the pressure dangerously. The discharge is regulated by changing the speed or stroke.
  - assertion: Hot water can be lifted by suction through a smaller height than cold water.
    reason: The vapour pressure of water rises with its temperature.
    answer: explains
    why: The suction lift is limited by $(p_a - p_v)/(\rho g)$. A higher vapour pressure $p_v$ reduces this head, so cavitation begins at a smaller lift.
  - assertion: Most centrifugal pumps have backward-curved vanes.
    reason: A strainer is fitted at the foot of a pump's suction pipe.
    answer: both-true
    why: Both are true but unrelated. Backward-curved vanes give high efficiency and a stable characteristic; the strainer only keeps out debris.
  - assertion: A Kaplan turbine is chosen for very high heads.
    reason: A Kaplan turbine has a high specific speed.
    answer: assertion-false
    why: A Kaplan turbine does have a high specific speed, $N\sqrt{P}/H^{5/4}$, and for that reason it suits a low head and a large discharge.
  - assertion: The cone angle of a straight draft tube is kept small.
    reason: A small cone angle raises the velocity at the tube's outlet above that at its inlet.
    answer: reason-false
    why: A draft tube diverges, so the velocity falls along it. The angle is kept small to prevent separation in the rising pressure.
