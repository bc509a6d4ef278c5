title: Facts on governors
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Which of these governors is spring-loaded?:
    Hartnell: In a Hartnell governor a compressed spring, rather than a dead weight, loads the sleeve and pulls the balls in through bell-crank levers.
    Watt: It has only the weight of its balls.
    Porter: It has a dead weight.
    Proell: It has a dead weight.
  The height of a Watt governor at an angular speed $\omega$ is:
    $g/\omega^2$: Moments about the pivot balance when $m\omega^2rh = mgr$. The mass and the radius cancel, leaving $h = g/\omega^2$.
    $\omega^2/g$: That is inverted.
    $g/\omega$: The speed is squared.
    $2g/\omega^2$: There is no factor 2.
  A governor with one equilibrium speed at all radii is:
    Isochronous: 'Isochronous means of equal time: the balls balance at only one speed whatever their radius, so the range of speed is zero.'
    Stable: Its speed rises with radius.
    Unstable: Its speed falls with radius.
    Insensitive: Its range of speed is wide.
  Continual oscillation of a governed engine's speed about the mean is called:
    Hunting: An oversensitive governor corrects the fuel too much, first one way and then the other, so the speed hunts about its mean.
    Whirling: That is a shaft's resonance.
    Knocking: That is abnormal combustion.
    Creeping: That belongs to belts.
  The mean force on a governor's sleeve for a given change of speed is its:
    Effort: A change of speed unbalances the balls, which then push on the sleeve. The mean of this force, available to move the throttle, is the effort.
    Power: That is work done at the sleeve.
    Controlling force: That acts radially on the balls.
    Sensitiveness: That is a ratio of speeds.
  Which governor is used in a gramophone?:
    Pickering: The Pickering governor has small weights on leaf springs, which bow out with speed and press a disc against a brake pad.
    Porter: It is a heavy engine governor.
    Hartung: It is an engine governor.
    Wilson-Hartnell: It is an engine governor.
  Which governor has its balls on upward extensions of the lower links?:
    Proell: The Proell governor is like a Porter with its balls on extensions of the lower links, so smaller balls serve for the same speed.
    Porter: Its balls are at the joints.
    Watt: Its balls are at the ends of the arms.
    Pickering: It has no links.
  When the load on an engine rises, the balls of its centrifugal governor:
    Move inwards: More load slows the engine, so the centrifugal force falls and the balls move in. This movement opens the fuel supply.
    Move outwards: That follows a fall in load.
    Stay at one radius: The supply would not change.
    Revolve faster: The engine slows.
  An inertia governor responds chiefly to the shaft's:
    Angular acceleration: Its masses lag behind when the shaft accelerates, so it responds to the rate of change of speed before the speed has changed much.
    Angular position: Position does not load its weights.
    Bending deflection: That does not move its weights.
    Running temperature: It senses no heat.
  The speed of a diesel engine is governed by varying the:
    Fuel injected in each cycle: A diesel engine takes in nearly the same air at every load, so its power is set by the amount of fuel. This is quality governing.
    Air admitted in each cycle: The air is not throttled.
    Compression ratio: That is fixed.
    Lift of the valves: That is fixed.
