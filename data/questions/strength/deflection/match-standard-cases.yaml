title: Match beams with their greatest deflections
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: standard-deflections
text: >
  Each beam has the length $L$ and a uniform flexural rigidity $EI$, and carries a total transverse load
  $W$. Match each case with its maximum deflection due to bending.
pairs:
  headings: [Beam and load, Maximum deflection]
  of:
    - ['Cantilever, point load at the free end', '$WL^3/(3EI)$', 'At $x$ from the tip $M = Wx$, and the deflection is $\int Mx\,dx/EI$ over the length.']
    - ['Cantilever, uniformly distributed load', '$WL^3/(8EI)$', 'At $x$ from the tip $M = Wx^2/(2L)$, and the deflection is $\int Mx\,dx/EI$ over the length.']
    - ['Cantilever, point load at mid-length', '$5WL^3/(48EI)$', 'The load point deflects by $WL^3/(24EI)$, and the slope there, $WL^2/(8EI)$, adds $WL^3/(16EI)$ over the outer half.']
    - ['Simply supported, point load at mid-span', '$WL^3/(48EI)$', 'Each half is a cantilever of length $L/2$ with an end load $W/2$, which deflects by $(W/2)(L/2)^3/(3EI)$.']
    - ['Simply supported, uniformly distributed load', '$5WL^3/(384EI)$', 'Each half is a cantilever from mid-span, bent $WL^3/(48EI)$ by the reaction and $WL^3/(128EI)$ back by the load.']
    - ['Both ends fixed, point load at mid-span', '$WL^3/(192EI)$', 'The end moments $WL/8$ reduce the simply supported deflection $WL^3/(48EI)$ by $WL^3/(64EI)$.']
    - ['Both ends fixed, uniformly distributed load', '$WL^3/(384EI)$', 'The end moments $WL/12$ reduce the simply supported deflection $5WL^3/(384EI)$ by $4WL^3/(384EI)$.']
