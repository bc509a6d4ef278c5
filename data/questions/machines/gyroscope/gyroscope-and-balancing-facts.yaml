title: Facts on gyroscopes and balancing
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
facts:
  The gyroscopic couple on a rotor of inertia $I$, spin $\omega$ and precession $\omega_p$ is:
    $I\omega\omega_p$: The angular momentum $I\omega$ turns at the rate $\omega_p$, so its rate of change, which equals the couple, is $I\omega\omega_p$.
    $I\omega\omega_p/2$: The factor 1/2 belongs to the kinetic energy $I\omega^2/2$, not to the angular momentum $I\omega$.
    $I\omega^2\omega_p$: The angular momentum is $I\omega$, not $I\omega^2$; this expression has the units of power.
    $2I\omega\omega_p$: The factor 2 belongs to the Coriolis acceleration $2v\omega$; it does not appear in the gyroscopic couple.
  Which motion of a ship causes no gyroscopic couple from a fore-and-aft rotor?:
    Rolling: A gyroscopic couple arises only when the spin axis changes direction. Rolling is about the fore-and-aft axis, so that direction stays the same.
    Pitching: Pitching turns the spin axis in the vertical plane, and so causes a couple.
    Steering to port: Steering to port turns the spin axis in the horizontal plane, and so causes a couple.
    Steering to starboard: Steering to starboard turns the spin axis in the horizontal plane, and so causes a couple.
  An aircraft propeller rotates clockwise as seen from the rear. In a left turn, its gyroscopic effect tends to:
    Raise the nose: The spin vector points forwards, and a left turn swings it to the left, which needs a nose-down couple on the propeller. The reaction on the aircraft is opposite, and raises the nose.
    Dip the nose: This is the sense of the active couple on the propeller; the aircraft feels the opposite, reactive couple.
    Roll the aircraft left: Rolling is about the spin axis, whereas the gyroscopic couple is perpendicular to it.
    Roll the aircraft right: Rolling is about the spin axis, whereas the gyroscopic couple is perpendicular to it.
  As a car rounds a bend, the gyroscopic couple of its wheels adds load to the:
    Outer wheels: Turning the wheels' spin axes causes a reaction couple that tends to tip the car outwards, pressing the outer wheels down and lifting the inner ones.
    Inner wheels: The reactive couple tends to tip the car outwards, so the inner wheels lose load.
    Front wheels: The couple acts about the fore-and-aft axis, so it moves load sideways and not to the front.
    Rear wheels: The couple acts about the fore-and-aft axis, so it moves load sideways and not to the rear.
  The turning of a rotor's spin axis about another axis is called:
    Precession: A couple at right angles to the spin changes the direction of the angular momentum, so the axis swings round. This motion is precession.
    Whirling: Whirling is the bowing of a shaft at its critical speed.
    Hunting: Hunting is the oscillation of speed caused by an oversensitive governor.
    Surging: Surging is the resonant vibration of the coils of a spring.
  The minimum number of correction planes that can balance any rigid rotor is:
    '2': A mass in one plane can cancel the resultant force but in general leaves a couple. Masses in two planes can cancel both.
    '1': One plane can cancel the resultant force, but not the resultant couple.
    '3': Two planes already cancel both the force and the couple, so a third is not needed.
    '4': There are four scalar conditions, but each plane supplies two unknowns, a mass and its angle.
  The secondary inertia force of an engine varies at what multiple of the crank's speed?:
    '2': The rod's obliquity adds the force $m\omega^2r\cos 2\theta/n$, which goes through two cycles in each turn of the crank.
    '1': It is the primary force, $m\omega^2r\cos\theta$, that varies at the speed of the crank.
    '4': The term in $\cos 4\theta$ is a much smaller, higher harmonic, not the secondary force.
    '0.5': Half the crank speed is the speed of a four-stroke camshaft; the inertia force has no such component.
  Hammer blow in a locomotive is caused by the:
    Masses added to balance reciprocating parts: These revolving masses offset a horizontal force, but nothing opposes their vertical component, so it pounds the rail once in each turn.
    Steam pressure acting on the two pistons: Steam presses equally on the piston and the cylinder cover, so it gives no net force on the rails.
    Gaps at the joints of the rails: Rail joints cause impacts, but hammer blow occurs even on a continuous rail.
    Gyroscopic action of the wheels: Gyroscopic action arises on curves, whereas hammer blow occurs on straight track too.
  Which in-line four-stroke engine has its primary and secondary forces and couples all balanced?:
    Six-cylinder: Cranks at 120° make the primary and the secondary forces add to zero, and the two mirrored halves cancel each other's couples.
    Four-cylinder: With cranks at 0° and 180°, the secondary forces of all four cylinders are in phase and add up.
    Three-cylinder: With cranks at 120° the forces cancel, but the primary and secondary couples remain.
    Two-cylinder: With cranks at 0° or 180°, the secondary forces of the two cylinders are in phase and add up.
  Doubling a rotor's speed multiplies its unbalanced force by:
    '4': The unbalanced force is $mr\omega^2$, so with the same mass and radius doubling the speed multiplies it by $2^2 = 4$.
    '2': This takes the force as proportional to the speed; it varies as the square of the speed.
    '8': This takes the force as proportional to the cube of the speed; it varies as the square.
    '1': The unbalance $mr$ is unchanged, but the force $mr\omega^2$ increases with speed.
