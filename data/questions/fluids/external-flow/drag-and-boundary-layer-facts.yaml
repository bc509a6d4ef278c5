title: Facts on drag and boundary layers
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: recall
facts:
  The edge of a boundary layer is usually taken where the ratio of the local to the free-stream velocity is:
    99%: The velocity approaches the free-stream value asymptotically, with no sharp edge, so by convention the layer ends where the velocity defect is 1%.
    90%: A velocity defect of 10% is still well inside the layer; the convention allows only 1%.
    50%: That lies deep within the layer.
    63%: That figure belongs to a time constant.
  A laminar boundary layer on a flat plate thickens with the distance $x$ as:
    $x^{1/2}$: Viscous effects spread a distance of order $\sqrt{\nu t}$ in the travel time $t = x/U$, so the thickness is about $5\sqrt{\nu x/U}$.
    $x^{4/5}$: That holds for a turbulent layer.
    $x^{-1/2}$: That is how the wall stress varies.
    $x^{1/7}$: The power 1/7 describes a turbulent profile.
  Dimples reduce the drag of a golf ball because they:
    delay separation: Dimples make the boundary layer turbulent, so it stays attached farther round the ball. The narrower wake gives less pressure drag.
    reduce skin friction: Dimples make the layer turbulent, which increases the skin friction.
    keep the layer laminar: Dimples act as roughness, and make the layer turbulent at a lower Reynolds number.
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
    friction drag: The shear stress acts along the faces, at right angles to the stream, so it adds almost no drag.
    wave drag: That needs a free surface or shocks.
    induced drag: That accompanies lift.
  Lift is the component of the fluid force that is:
    normal to the oncoming flow: 'The fluid force is resolved relative to the oncoming flow: the part along it is drag, and the part at right angles is lift.'
    always vertically upwards: Lift is defined relative to the flow, not to gravity; on a racing car's wing it acts downwards.
    along the oncoming flow: That is drag.
    normal to the chord line: Lift is resolved relative to the flow; the chord is inclined to it by the angle of attack.
  The shape factor of a boundary layer is the ratio of:
    displacement to momentum thickness: The ratio $\delta^*/\theta$ depends only on the shape of the velocity profile. It is 2.59 in laminar flat-plate flow and rises towards separation.
    momentum to displacement thickness: This is the reciprocal; the shape factor $\delta^*/\theta$ is always greater than 1.
    energy to displacement thickness: The energy thickness is not used.
    nominal to displacement thickness: The nominal thickness is not used.
  D'Alembert's paradox is that a body in steady potential flow has no:
    drag: With no viscosity there is no friction and no wake, so the pressure on the rear exactly balances that on the front.
    stagnation point: Potential flow has a stagnation point wherever the stream divides on the body.
    pressure variation: The velocity varies round the body, so by Bernoulli's equation the pressure does too.
    slip at its surface: An ideal fluid has no viscosity, so it does slip along the surface.
  Transition on a smooth flat plate is usually taken at a Reynolds number of:
    $5 \times 10^5$: Experiments show that disturbances in the laminar layer grow into turbulence near $Ux/\nu = 5 \times 10^5$, where $x$ is the distance from the leading edge.
    $2 \times 10^3$: That is the value for a pipe.
    $5 \times 10^2$: That is the value for an open channel.
    $1 \times 10^9$: That is the Rayleigh number at transition in free convection.
