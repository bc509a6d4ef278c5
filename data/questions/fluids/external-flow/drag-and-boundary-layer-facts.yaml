title: Facts on drag and boundary layers
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: recall
facts:
  The edge of a boundary layer is usually taken where the velocity is what share of the free stream's?:
    99 %: The velocity approaches the free stream's gradually, with no sharp edge, so by convention the layer ends where only 1 % is lacking.
    90 %: The convention is closer to the free stream.
    50 %: That lies deep within the layer.
    63 %: That figure belongs to a time constant.
  A laminar boundary layer on a flat plate thickens with the distance $x$ as:
    $x^{1/2}$: Viscous effects spread a distance of order $\sqrt{\nu t}$ in the travel time $t = x/U$, so the thickness is about $5\sqrt{\nu x/U}$.
    $x^{4/5}$: That holds for a turbulent layer.
    $x^{-1/2}$: That is how the wall stress varies.
    $x^{1/7}$: The power 1/7 describes a turbulent profile.
  Dimples reduce the drag of a golf ball because they:
    delay separation: Dimples make the boundary layer turbulent, so it stays attached farther round the ball. The narrower wake gives less pressure drag.
    reduce skin friction: They increase it.
    keep the layer laminar: They make it turbulent.
    reduce the frontal area: The area hardly changes.
  The side force on a spinning ball in flight is called the:
    Magnus effect: Spin speeds the air on one side and slows it on the other. The resulting pressure difference, the Magnus effect, pushes the ball sideways.
    Coanda effect: That is a jet clinging to a wall.
    Doppler effect: That is a shift in frequency.
    Venturi effect: That is the fall of pressure in a throat.
  The drag coefficient of a sphere in creeping flow is:
    24/Re: Stokes' drag is $3\pi\mu VD$. Dividing by $\rho V^2/2$ and the frontal area $\pi D^2/4$ gives 24/Re.
    64/Re: That is the Darcy factor of a pipe.
    16/Re: That is the Fanning factor of a pipe.
    '0.44': That holds at high Reynolds numbers.
  The drag on a thin plate held normal to a fast stream is almost all:
    pressure drag: The flow separates at the edges, leaving low pressure behind the plate. Friction acts along its faces, across the stream, and adds almost nothing.
    friction drag: The shear acts across the stream.
    wave drag: That needs a free surface or shocks.
    induced drag: That accompanies lift.
  Lift is the component of the fluid force that is:
    normal to the oncoming flow: 'The fluid force is resolved relative to the oncoming flow: the part along it is drag, and the part at right angles is lift.'
    always vertically upwards: It may point any way across the flow.
    along the oncoming flow: That is drag.
    normal to the chord line: That is the normal force.
  The shape factor of a boundary layer is the ratio of:
    displacement to momentum thickness: The ratio $\delta^*/\theta$ depends only on the shape of the velocity profile. It is 2.59 in laminar flat-plate flow and rises towards separation.
    momentum to displacement thickness: That is its reciprocal.
    energy to displacement thickness: The energy thickness is not used.
    nominal to displacement thickness: The nominal thickness is not used.
  D'Alembert's paradox is that a body in steady potential flow has no:
    drag: With no viscosity there is no friction and no wake, so the pressure on the rear exactly balances that on the front.
    stagnation point: It has at least one.
    pressure variation: The pressure varies round it.
    slip at its surface: An ideal fluid slips.
  Transition on a smooth flat plate is usually taken at a Reynolds number of:
    $5 \times 10^5$: It is based on the distance from the leading edge.
    $2 \times 10^3$: That is the value for a pipe.
    $5 \times 10^2$: That is the value for an open channel.
    $1 \times 10^9$: That is the Rayleigh number for free convection.
