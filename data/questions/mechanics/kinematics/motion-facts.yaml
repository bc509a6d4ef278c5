title: Facts on the motion of particles
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  What does the area under a velocity–time graph give?:
    Displacement: Each thin strip has the area $v\,dt$, which is the displacement in that instant, so the strips add up to the total displacement.
    Acceleration: 'Acceleration is the slope of the velocity–time graph, not the area under it.'
    Momentum: 'Momentum is mass times velocity; the area is velocity times time.'
    Jerk: That is the rate of change of acceleration.
  Neglecting air resistance, the range of a projectile on level ground, for a given speed, is maximum when the angle of projection is:
    45°: The range is $u^2\sin 2\theta/g$, and the sine is maximum when $2\theta$ is 90°, that is, at 45°.
    30°: 'Here $\sin 2\theta = \sin 60°$, which gives only 87% of the maximum range.'
    60°: 'Here $\sin 2\theta = \sin 120°$, which gives only 87% of the maximum range.'
    90°: 'A vertical throw gives the maximum height, but no range.'
  Neglecting air resistance, the path of a projectile thrown obliquely is:
    A parabola: The horizontal distance grows as $t$ and the fall as $t^2$, so the height is quadratic in the distance.
    A circle: 'A circular path needs a force directed to a fixed centre, but the weight is always vertical.'
    A hyperbola: 'The height is a quadratic function of the horizontal distance, which is not the equation of a hyperbola.'
    A catenary: That is the shape of a hanging chain.
  The acceleration of a particle in uniform circular motion is:
    Towards the centre: The speed is constant, so there is no tangential acceleration. The velocity keeps turning inwards, which needs $v^2/r$ towards the centre.
    Along the tangent: 'A tangential acceleration would change the speed, which is constant.'
    Away from the centre: 'The velocity turns inwards; it is the inertia force, not the acceleration, that points outwards.'
    Zero at every instant: The speed is constant, but the direction of the velocity changes, and that is an acceleration.
  A wheel rolls without slipping, and its centre moves at a speed $v$. The speed of its highest point is:
    $2v$: The wheel turns for an instant about its point of contact. The top is twice as far from that point as the centre, so it moves twice as fast.
    $v$: 'This is the speed of the centre; at the top, the rotation adds another $v$.'
    Zero: Only the point of contact with the ground is at rest.
    $\sqrt{2}v$: 'This is the speed of a point on the rim level with the centre.'
  A body falls from rest. What is the ratio of the distances in its first three successive seconds?:
    '1 : 3 : 5': Since $s = gt^2/2$, the totals after 1, 2 and 3 seconds are as 1, 4 and 9, and their differences are as 1, 3 and 5.
    '1 : 4 : 9': 'These are the total distances after 1, 2 and 3 seconds, not the distances in each second.'
    '1 : 2 : 3': 'This is the ratio of the speeds at the ends of the three seconds.'
    '1 : 1 : 1': 'Equal distances in equal times need a constant speed, but the body accelerates.'
  In simple harmonic motion, the magnitude of the acceleration is maximum:
    At the extreme positions: The acceleration is $-\omega^2x$, so its magnitude is maximum where the displacement is maximum, although the speed there is zero.
    At the mean position: 'The displacement, and so the acceleration, is zero there; it is the speed that is maximum.'
    At half the amplitude: 'The acceleration is proportional to the displacement, so it is half its maximum there.'
    At a quarter of the amplitude: The acceleration is proportional to the displacement, so it is a quarter of its maximum there.
  What is the angular speed of a shaft at $N$ rpm, in rad/s?:
    $2\pi N/60$: Each revolution is $2\pi$ radians and the shaft makes $N/60$ revolutions each second, so the two are multiplied.
    $\pi N/60$: 'This takes one revolution as $\pi$ radians in place of $2\pi$.'
    $2\pi N$: 'This is in radians per minute; it must be divided by 60.'
    $N/60$: 'This is in revolutions per second; it must be multiplied by $2\pi$.'
  Two cars move at right angles at 30 km/h and 40 km/h. What is their relative speed?:
    50 km/h: Relative velocity is the vector difference. The velocities are perpendicular, so its magnitude is $\sqrt{30^2 + 40^2} = 50$ km/h.
    70 km/h: 'The speeds add only when the cars move in opposite directions.'
    10 km/h: 'The speeds subtract only when the cars move in the same direction.'
    35 km/h: That is the mean speed.
  What is the acceleration of a ball thrown straight up, at its highest point?:
    $g$ downwards: The velocity is zero for an instant but is still changing. The weight acts throughout, so the acceleration stays $g$ downwards.
    Zero: Only its velocity is zero.
    $g$ upwards: 'The only force is the weight, which acts downwards.'
    $g/2$ downwards: 'The full weight acts at every point of the flight, so the acceleration does not change.'
