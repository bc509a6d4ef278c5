title: Facts on governors
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Which of these governors is spring-loaded?:
    Hartnell: In a Hartnell governor a compressed spring, rather than a dead weight, loads the sleeve and pulls the balls in through bell-crank levers.
    Watt: A Watt governor is controlled only by the weight of its balls.
    Porter: A Porter governor is loaded by a dead weight on the sleeve.
    Proell: A Proell governor is loaded by a dead weight, with its balls on extensions of the lower links.
  The height of a Watt governor at an angular speed $\omega$ is:
    $g/\omega^2$: Moments about the pivot balance when $m\omega^2rh = mgr$. The mass and the radius cancel, leaving $h = g/\omega^2$.
    $\omega^2/g$: The ratio is inverted; the balls rise, and the height decreases, as the speed increases.
    $g/\omega$: The centrifugal force varies as $\omega^2$, not $\omega$; $g/\omega$ is a velocity, not a length.
    $2g/\omega^2$: Each ball is balanced by its own weight alone, so having two balls introduces no factor 2.
  A governor with one equilibrium speed at all radii is:
    Isochronous: 'Isochronous means of equal time: the balls balance at only one speed whatever their radius, so the range of speed is zero.'
    Stable: In a stable governor the equilibrium speed increases with the radius.
    Unstable: In an unstable governor the equilibrium speed decreases as the radius increases.
    Insensitive: An insensitive governor needs a large change of speed to move its sleeve.
  Continual oscillation of a governed engine's speed about the mean is called:
    Hunting: An oversensitive governor corrects the fuel too much, first one way and then the other, so the speed hunts about its mean.
    Whirling: Whirling is the violent bowing of a shaft at its critical speed.
    Knocking: Knocking is abnormal combustion in the cylinder of an engine.
    Creeping: Creep is the relative motion of a belt on its pulley, caused by unequal stretching.
  The mean force on a governor's sleeve for a given change of speed is its:
    Effort: A change of speed unbalances the balls, which then push on the sleeve. The mean of this force, available to move the throttle, is the effort.
    Power: Power is the work done at the sleeve, the mean force multiplied by the lift.
    Controlling force: The controlling force acts radially inwards on each ball, not on the sleeve.
    Sensitiveness: Sensitiveness compares the range of speed with the mean speed; it is not a force.
  Which governor is used in a gramophone?:
    Pickering: The Pickering governor has small weights on leaf springs, which bow out with speed and press a disc against a brake pad.
    Porter: The Porter is a dead-weight governor that regulates the supply to an engine.
    Hartung: The Hartung is an engine governor whose springs act directly on the balls.
    Wilson-Hartnell: The Wilson-Hartnell is an engine governor with a main and an auxiliary spring.
  Which governor has its balls on upward extensions of the lower links?:
    Proell: The Proell governor is like a Porter with its balls on extensions of the lower links, so smaller balls serve for the same speed.
    Porter: In a Porter governor the balls are at the joints of the arms and the links.
    Watt: In a Watt governor the balls are at the ends of the upper arms.
    Pickering: A Pickering governor has no links; its weights are fixed to leaf springs.
  When the load on an engine rises, the balls of its centrifugal governor:
    Move inwards: More load slows the engine, so the centrifugal force falls and the balls move in. This movement opens the fuel supply.
    Move outwards: The balls move outwards when the load falls and the engine speeds up.
    Stay at one radius: The engine slows, so the centrifugal force can no longer hold the balls at that radius.
    Revolve faster: The balls are driven by the engine, which slows down under the greater load.
  An inertia governor responds chiefly to the shaft's:
    Angular acceleration: Its masses lag behind when the shaft accelerates, so it responds to the rate of change of speed before the speed has changed much.
    Angular position: The forces on the masses are the same at every angular position of the shaft.
    Bending deflection: The masses are moved by inertia forces due to rotation, not by bending of the shaft.
    Running temperature: A governor is moved by inertia forces and has no element that senses temperature.
  The speed of a diesel engine is governed by varying the:
    Fuel injected in each cycle: A diesel engine takes in nearly the same air at every load, so its power is set by the amount of fuel. This is quality governing.
    Air admitted in each cycle: The air is throttled in a petrol engine (quantity governing), but not in a diesel engine.
    Compression ratio: The compression ratio is fixed by the swept and clearance volumes.
    Lift of the valves: The lift of the valves is fixed by the cam profile and does not change with load.
