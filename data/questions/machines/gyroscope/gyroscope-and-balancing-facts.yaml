title: Facts on gyroscopes and balancing
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
facts:
  The gyroscopic couple on a rotor of inertia $I$, spin $\omega$ and precession $\omega_p$ is:
    $I\omega\omega_p$: It is the rate of turning of the angular momentum.
    $I\omega\omega_p/2$: There is no half.
    $I\omega^2\omega_p$: That is not a couple.
    $2I\omega\omega_p$: The 2 belongs to Coriolis acceleration.
  Which motion of a ship causes no gyroscopic couple from a fore-and-aft rotor?:
    Rolling: A gyroscopic couple arises only when the spin axis changes direction. Rolling is about the fore-and-aft axis, so that direction stays the same.
    Pitching: It tilts the spin axis.
    Steering to port: It swings the spin axis.
    Steering to starboard: It swings the spin axis.
  A propeller turns clockwise seen from the rear. In a left turn, its gyroscopic effect tends to:
    Raise the nose: The reaction opposes the couple that turns the spin vector left.
    Dip the nose: That happens in a right turn.
    Roll the aircraft left: The couple is not about the spin axis.
    Roll the aircraft right: The couple is not about the spin axis.
  As a car rounds a bend, the gyroscopic couple of its wheels adds load to the:
    Outer wheels: Turning the wheels' spin axes causes a reaction couple that tends to tip the car outwards, pressing the outer wheels down and lifting the inner ones.
    Inner wheels: They lose load.
    Front wheels: The couple is about the fore-and-aft axis.
    Rear wheels: The couple is about the fore-and-aft axis.
  The turning of a rotor's spin axis about another axis is called:
    Precession: A couple at right angles to the spin changes the direction of the angular momentum, so the axis swings round. This motion is precession.
    Whirling: That is the bowing of a shaft.
    Hunting: That belongs to governors.
    Surging: That belongs to springs.
  The least number of correction planes that can balance any rigid rotor is:
    '2': A mass in one plane can cancel the resultant force but in general leaves a couple. Masses in two planes can cancel both.
    '1': That cancels only the force.
    '3': A third is not needed.
    '4': Two unknown vectors are enough.
  The secondary inertia force of an engine varies at what multiple of the crank's speed?:
    '2': The rod's obliquity adds the force $m\omega^2r\cos 2\theta/n$, which goes through two cycles in each turn of the crank.
    '1': That is the primary force.
    '4': That is a much smaller harmonic.
    '0.5': That is the camshaft's speed.
  Hammer blow in a locomotive is caused by the:
    Masses added to balance reciprocating parts: These revolving masses offset a horizontal force, but nothing opposes their vertical component, so it pounds the rail once in each turn.
    Steam pressure acting on the two pistons: That is an internal force.
    Gaps at the joints of the rails: That is a track effect.
    Gyroscopic action of the wheels: That arises only on curves.
  Which in-line four-stroke engine has its primary and secondary forces and couples all balanced?:
    Six-cylinder: Cranks at 120° make the primary and the secondary forces add to zero, and the two mirrored halves cancel each other's couples.
    Four-cylinder: Its secondary forces add.
    Three-cylinder: Its couples remain.
    Two-cylinder: Its secondary forces add.
  Doubling a rotor's speed multiplies its unbalanced force by:
    '4': The unbalanced force is $mr\omega^2$, so with the same mass and radius doubling the speed multiplies it by $2^2 = 4$.
    '2': The speed is squared.
    '8': The speed is squared, not cubed.
    '1': The unbalance is fixed, but its force is not.
