title: Facts on belts and chains
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  A flat pulley is crowned in order to:
    Keep the belt centred: A running belt tends to climb towards the largest diameter, so making the rim highest in the middle keeps it there.
    Raise the speed ratio: The crown is too small to alter the diameter, on which the speed ratio depends.
    Strengthen the rim: The strength of the rim depends on its thickness and material, not on the slight crown.
    Reduce the belt's creep: Creep comes from the elastic stretch of the belt, which crowning does not alter.
  In a crossed belt drive, the two pulleys always have:
    Equal angles of wrap: The belt wraps each pulley by 180° plus the angle at which the two straight lengths cross, whatever their sizes.
    The same sense of rotation: Crossing the belt reverses the rotation; the senses are the same in an open drive.
    Equal angular speeds: The speeds are inversely proportional to the diameters, which may differ.
    Equal torques: The torques are proportional to the diameters, which may differ.
  A V-belt should touch its pulley's groove at:
    The two sides only: Wedging between the sides raises the normal force and so the grip. If the belt touched the bottom, that wedging would be lost.
    The bottom only: With no wedging at the sides, it would grip no better than a flat belt.
    The sides and the bottom: The bottom would take part of the radial load and reduce the wedging at the sides.
    One side only: The axial force from one side must be balanced by contact with the other side.
  The included angle of a standard V-belt is about:
    40°: A narrower wedge grips more but sticks in the groove and wears, so about 40° is the standard compromise.
    10°: It would jam in the groove.
    60°: So wide an angle gives much less wedging action, and so less grip.
    90°: The grip would be only 1.4 times that of a flat belt, against about 3 times at 40°.
  At maximum power, the centrifugal tension is what fraction of a belt's maximum tension?:
    One third: Power is proportional to $(T - mv^2)v$. Setting its derivative to zero gives $T = 3mv^2$, so the centrifugal tension is $T/3$.
    One half: With $mv^2 = T/2$ the belt runs above its optimum speed, and the power has begun to fall.
    Two thirds: That is the effective tension left on the tight side, $T - T/3$.
    One quarter: With $mv^2 = T/4$ the belt runs below its optimum speed, and the power is still rising.
  Creep in a belt is caused by:
    Unequal stretch on its two sides: The belt is stretched more on the tight side, so it changes length as it passes round a pulley and moves relative to the rim.
    Oil on the pulley's surface: Oil lowers the friction and causes slip of the whole belt, not creep.
    Misalignment of the two shafts: Misalignment makes the belt run off the pulley sideways.
    The weight of its free spans: The weight makes the belt sag between the pulleys; it does not move it over the rim.
  A jockey pulley is used to increase the:
    Angle of wrap: The jockey presses the slack side in, so the belt wraps more of the small pulley and the tension ratio $e^{\mu\theta}$ rises.
    Speed ratio: The ratio depends on the driving and driven diameters, which an idler does not alter.
    Belt speed: The belt speed is fixed by the diameter and speed of the driving pulley.
    Centre distance: The jockey only deflects the belt; the two shafts stay where they are.
  Which drive keeps an exact mean speed ratio?:
    Roller chain: The rollers engage sprocket teeth and cannot slip or creep, so the mean speed ratio is fixed by the numbers of teeth.
    Flat belt: It drives by friction, so slip and creep alter the ratio with the load.
    V-belt: Wedging reduces slip, but elastic creep still alters the ratio.
    Cotton rope: A rope drives by friction, and slips and creeps as a belt does.
  The speed variation of a chain due to chordal action is reduced by:
    More sprocket teeth: A chain lies on its sprocket as a polygon, so its effective radius rises and falls. More teeth bring the polygon closer to a circle.
    Fewer sprocket teeth: Fewer teeth make the polygon less like a circle, which increases the variation.
    A heavier lubricant: The variation comes from the polygon of the chain on the sprocket, which lubrication does not alter.
    A wider chain: Width raises the load capacity; the variation depends only on the number of teeth.
  Neglecting centrifugal effects, the initial tension of a belt with running tensions $T_1$ and $T_2$ is:
    $(T_1 + T_2)/2$: The belt's length is fixed, so the tight side gains as much tension as the slack side loses. Their mean stays at the initial value.
    $(T_1 - T_2)/2$: That is the amount by which each side differs from the initial tension.
    $T_1 + T_2$: That is the total pull on the shaft, which is twice the initial tension.
    $T_1 - T_2$: That is the effective driving force, which is zero when the belt is at rest.
