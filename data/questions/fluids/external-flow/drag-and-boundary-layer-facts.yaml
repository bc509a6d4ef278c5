title: Facts on drag and boundary layers
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: recall
facts:
  The edge of a boundary layer is usually taken where the velocity is what share of the free stream's?:
    99 %: That is the usual convention.
    90 %: The convention is closer to the free stream.
    50 %: That lies deep within the layer.
    63 %: That figure belongs to a time constant.
  A laminar boundary layer on a flat plate thickens with the distance $x$ as:
    $x^{1/2}$: It is about $5\sqrt{\nu x/U}$.
    $x^{4/5}$: That holds for a turbulent layer.
    $x^{-1/2}$: That is how the wall stress varies.
    $x^{1/7}$: The power 1/7 describes a turbulent profile.
  Dimples reduce the drag of a golf ball because they:
    delay separation: A turbulent layer stays attached longer.
    reduce skin friction: They increase it.
    keep the layer laminar: They make it turbulent.
    reduce the frontal area: The area hardly changes.
  The side force on a spinning ball in flight is called the:
    Magnus effect: Spin gives a circulation and hence a lift.
    Coanda effect: That is a jet clinging to a wall.
    Doppler effect: That is a shift in frequency.
    Venturi effect: That is the fall of pressure in a throat.
  The drag coefficient of a sphere in creeping flow is:
    24/Re: It follows from Stokes' law.
    64/Re: That is the Darcy factor of a pipe.
    16/Re: That is the Fanning factor of a pipe.
    '0.44': That holds at high Reynolds numbers.
  The drag on a thin plate held normal to a fast stream is almost all:
    pressure drag: The flow separates at its edges.
    friction drag: The shear acts across the stream.
    wave drag: That needs a free surface or shocks.
    induced drag: That accompanies lift.
  Lift is the component of the fluid force that is:
    normal to the oncoming flow: Drag is the component along it.
    always vertically upwards: It may point any way across the flow.
    along the oncoming flow: That is drag.
    normal to the chord line: That is the normal force.
  The shape factor of a boundary layer is the ratio of:
    displacement to momentum thickness: It is 2.59 for the Blasius layer.
    momentum to displacement thickness: That is its reciprocal.
    energy to displacement thickness: The energy thickness is not used.
    nominal to displacement thickness: The nominal thickness is not used.
  D'Alembert's paradox is that a body in steady potential flow has no:
    drag: The pressures fore and aft balance.
    stagnation point: It has at least one.
    pressure variation: The pressure varies round it.
    slip at its surface: An ideal fluid slips.
  Transition on a smooth flat plate is usually taken at a Reynolds number of:
    $5 \times 10^5$: It is based on the distance from the leading edge.
    $2 \times 10^3$: That is the value for a pipe.
    $5 \times 10^2$: That is the value for an open channel.
    $1 \times 10^9$: That is the Rayleigh number for free convection.
