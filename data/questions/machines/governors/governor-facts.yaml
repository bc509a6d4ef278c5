title: Facts on governors
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Which of these governors is spring-loaded?:
    Hartnell: A spring presses its sleeve.
    Watt: It has only the weight of its balls.
    Porter: It has a dead weight.
    Proell: It has a dead weight.
  The height of a Watt governor at an angular speed $\omega$ is:
    $g/\omega^2$: It is a conical pendulum.
    $\omega^2/g$: That is inverted.
    $g/\omega$: The speed is squared.
    $2g/\omega^2$: There is no factor 2.
  A governor with one equilibrium speed at all radii is:
    Isochronous: Its range of speed is zero.
    Stable: Its speed rises with radius.
    Unstable: Its speed falls with radius.
    Insensitive: Its range of speed is wide.
  Continual oscillation of a governed engine's speed about the mean is called:
    Hunting: The governor keeps overcorrecting.
    Whirling: That is a shaft's resonance.
    Knocking: That is abnormal combustion.
    Creeping: That belongs to belts.
  The mean force on a governor's sleeve for a given change of speed is its:
    Effort: It is what moves the throttle.
    Power: That is work done at the sleeve.
    Controlling force: That acts radially on the balls.
    Sensitiveness: That is a ratio of speeds.
  Which governor is used in a gramophone?:
    Pickering: Its weights are on leaf springs.
    Porter: It is a heavy engine governor.
    Hartung: It is an engine governor.
    Wilson-Hartnell: It is an engine governor.
  Which governor has its balls on upward extensions of the lower links?:
    Proell: This allows smaller balls.
    Porter: Its balls are at the joints.
    Watt: Its balls are at the ends of the arms.
    Pickering: It has no links.
  When the load on an engine rises, the balls of its centrifugal governor:
    Move inwards: The speed falls, and the supply is opened.
    Move outwards: That follows a fall in load.
    Stay at one radius: The supply would not change.
    Revolve faster: The engine slows.
  An inertia governor responds chiefly to the shaft's:
    Angular acceleration: So it acts before the speed has changed much.
    Angular position: Position does not load its weights.
    Bending deflection: That does not move its weights.
    Running temperature: It senses no heat.
  The speed of a diesel engine is governed by varying the:
    Fuel injected in each cycle: This is quality governing.
    Air admitted in each cycle: The air is not throttled.
    Compression ratio: That is fixed.
    Lift of the valves: That is fixed.
