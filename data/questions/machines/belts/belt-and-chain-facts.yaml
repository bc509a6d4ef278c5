title: Facts on belts and chains
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  A flat pulley is crowned in order to:
    Keep the belt centred: A running belt tends to climb towards the largest diameter, so making the rim highest in the middle keeps it there.
    Raise the speed ratio: The diameter hardly changes.
    Strengthen the rim: That is not its purpose.
    Reduce the belt's creep: Creep comes from elasticity.
  In a crossed belt drive, the two pulleys always have:
    Equal angles of wrap: The two straight runs cross at one angle, so the belt wraps both pulleys by 180° plus that same angle, whatever their sizes.
    The same sense of rotation: That is an open drive.
    Equal angular speeds: Those depend on the diameters.
    Equal torques: Those depend on the diameters.
  A V-belt should touch its pulley's groove at:
    The two sides only: Wedging between the sides raises the normal force and so the grip. If the belt touched the bottom, that wedging would be lost.
    The bottom only: There would be no wedging.
    The sides and the bottom: Bottoming relieves the wedging.
    One side only: The side forces must balance.
  The included angle of a standard V-belt is about:
    40°: A narrower wedge grips more but sticks in the groove and wears, so about 40° is the standard compromise.
    10°: It would jam in the groove.
    60°: That wedges too little.
    90°: That wedges far too little.
  At maximum power, the centrifugal tension is what fraction of a belt's maximum tension?:
    One third: Power is proportional to $(T - mv^2)v$. Setting its derivative to zero gives $T = 3mv^2$, so the centrifugal tension is $T/3$.
    One half: That is past the best speed.
    Two thirds: That is the share left for driving.
    One quarter: That is short of the best speed.
  Creep in a belt is caused by:
    Unequal stretch on its two sides: The belt changes length as it passes round a pulley.
    Oil on the pulley's surface: That causes slip.
    Misalignment of the two shafts: That makes it run off.
    The weight of its free spans: That causes sag.
  A jockey pulley is used to increase the:
    Angle of wrap: The jockey presses the slack side in, so the belt wraps more of the small pulley and the tension ratio $e^{\mu\theta}$ rises.
    Speed ratio: It is only an idler.
    Belt speed: The driver fixes that.
    Centre distance: The shafts do not move.
  Which drive keeps an exact mean speed ratio?:
    Roller chain: The rollers engage sprocket teeth and cannot slip or creep, so the mean speed ratio is fixed by the numbers of teeth.
    Flat belt: It slips and creeps.
    V-belt: It creeps.
    Cotton rope: It slips and creeps.
  The speed variation of a chain due to chordal action is reduced by:
    More sprocket teeth: A chain lies on its sprocket as a polygon, so its effective radius rises and falls. More teeth bring the polygon closer to a circle.
    Fewer sprocket teeth: That increases it.
    A heavier lubricant: The effect is geometric.
    A wider chain: The effect depends on the teeth.
  Neglecting centrifugal effects, the initial tension of a belt with running tensions $T_1$ and $T_2$ is:
    $(T_1 + T_2)/2$: The belt's length is fixed, so the tight side gains as much tension as the slack side loses. Their mean stays at the initial value.
    $(T_1 - T_2)/2$: That is the change on each side.
    $T_1 + T_2$: That is the load on the shaft.
    $T_1 - T_2$: That is the driving force.
