title: Facts on the motion of particles
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  What does the area under a velocity–time graph give?:
    Displacement: Each thin strip has the area $v\,dt$, which is the displacement in that instant, so the strips add up to the total displacement.
    Acceleration: That is the slope.
    Momentum: That needs the mass.
    Jerk: That is the rate of change of acceleration.
  At what angle of projection is the range on level ground greatest, without drag?:
    45°: The range is $u^2\sin 2\theta/g$, and the sine is greatest when $2\theta$ is 90°, that is, at 45°.
    30°: That gives 87 % of it.
    60°: That gives 87 % of it.
    90°: That gives no range.
  What is the path of a projectile thrown at an angle, without drag?:
    A parabola: The horizontal distance grows as $t$ and the fall as $t^2$, so the height is quadratic in the distance.
    A circle: That needs a force towards a centre.
    A hyperbola: The height is quadratic in the distance.
    A catenary: That is the shape of a hanging chain.
  Which way does a particle in uniform circular motion accelerate?:
    Towards the centre: The speed is constant, so there is no tangential acceleration. The velocity keeps turning inwards, which needs $v^2/r$ towards the centre.
    Along the tangent: Its speed is constant.
    Away from the centre: Its velocity turns inwards.
    It does not accelerate: Its direction changes.
  What is the speed of the top of a wheel that rolls without slip at $v$?:
    $2v$: The wheel turns for an instant about its point of contact. The top is twice as far from that point as the centre, so it moves twice as fast.
    $v$: That is the centre.
    Zero: That is the point of contact.
    $\sqrt{2}v$: That is a rim point level with the centre.
  A body falls from rest. What is the ratio of the distances in its first three successive seconds?:
    '1 : 3 : 5': Since $s = gt^2/2$, the totals after 1, 2 and 3 seconds are as 1, 4 and 9, and their differences are as 1, 3 and 5.
    '1 : 4 : 9': Those are the total distances.
    '1 : 2 : 3': Those are the speeds.
    '1 : 1 : 1': The body accelerates.
  Where is the acceleration greatest in simple harmonic motion?:
    At the extreme positions: The acceleration is $-\omega^2x$, so its magnitude is greatest where the displacement is greatest, although the speed there is zero.
    At the mean position: It is zero there.
    At half the amplitude: It is half the peak there.
    It is the same everywhere: It follows the displacement.
  What is the angular speed of a shaft at $N$ rpm, in rad/s?:
    $2\pi N/60$: Each revolution is $2\pi$ radians and the shaft makes $N/60$ revolutions each second, so the two are multiplied.
    $\pi N/60$: That counts half a turn.
    $2\pi N$: That is per minute.
    $N/60$: That is in turns per second.
  Two cars move at right angles at 30 km/h and 40 km/h. What is their relative speed?:
    50 km/h: Relative velocity is the vector difference. The velocities are perpendicular, so its magnitude is $\sqrt{30^2 + 40^2} = 50$ km/h.
    70 km/h: That holds in opposite directions.
    10 km/h: That holds in the same direction.
    35 km/h: That is the mean speed.
  What is the acceleration of a ball thrown straight up, at its highest point?:
    $g$ downwards: The velocity is zero for an instant but is still changing. The weight acts throughout, so the acceleration stays $g$ downwards.
    Zero: Only its velocity is zero.
    $g$ upwards: No upward force acts.
    $g/2$ downwards: The weight does not change.
