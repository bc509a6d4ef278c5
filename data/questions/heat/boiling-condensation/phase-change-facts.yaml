title: Facts on heat transfer with a change of phase
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: recall
facts:
  The excess temperature in boiling is the surface temperature minus the:
    saturation temperature: Bubbles grow only where the liquid is hotter than its boiling point, so the wall's excess over saturation is what drives boiling.
    room temperature: The room plays no part.
    critical temperature: That is far higher.
    freezing temperature: That plays no part.
  Boilers and evaporators are designed to work in the regime of:
    nucleate boiling: It gives a high flux at a small excess temperature.
    film boiling: The surface would overheat.
    transition boiling: It is unstable.
    free convection: Its flux is low.
  The minimum heat flux of film boiling occurs at the:
    Leidenfrost point: At the Leidenfrost point the surface is only just hot enough to keep a stable, insulating vapour film. Any cooler, and liquid touches it again.
    burnout point: That is the peak flux.
    triple point: That is a state of the substance.
    dew point: That belongs to moist air.
  The critical heat flux of water at atmospheric pressure is of the order of:
    1 MW/m²: Near this flux, vapour leaves so fast that it keeps liquid from the surface. Zuber's formula gives about 1.1 MW/m² for water.
    1 kW/m²: That is the flux of sunlight.
    10 kW/m²: Boiling has barely begun there.
    1 GW/m²: That is a thousand times too high.
  Boiling in which the bulk of the liquid is below saturation is called:
    subcooled boiling: Liquid below its saturation temperature is called subcooled. Bubbles form at the hot wall but condense again in the cooler bulk.
    saturated boiling: The bulk is then at saturation.
    bulk boiling: That is saturated boiling.
    flash boiling: That follows a sudden fall of pressure.
  A little air in condensing steam makes the heat transfer coefficient:
    fall sharply: Air does not condense, so it collects at the cold surface. Steam must diffuse through this layer, which adds a large resistance.
    rise sharply: The air is a barrier.
    rise slightly: The air is a barrier.
    stay the same: Even 1 % has a large effect.
  Dropwise condensation occurs on a surface that is:
    not wetted by the liquid: Liquid that does not wet the surface gathers into drops instead of a film, and these roll off to leave bare surface.
    fully wetted by the liquid: A film then forms.
    hotter than the vapour: Nothing condenses on it.
    perfectly insulated: The latent heat could not leave.
  A laminar condensate film on a vertical wall thickens with the distance $x$ from the top as:
    $x^{1/4}$: The flow in the film varies as $\delta^3$ and the condensation rate as $1/\delta$. Balancing them makes $\delta^4$ proportional to $x$.
    $x^{1/2}$: That holds for a forced boundary layer.
    $x^{-1/4}$: That is how the coefficient varies.
    $x^{3/4}$: That is how the flow of condensate grows.
  The Jakob number is the ratio of:
    sensible to latent heat: 'It is $c_p\,\Delta T/h_{fg}$: the heat that changes the temperature by $\Delta T$, over the heat that changes the phase.'
    gravity to surface tension: That is the Bond number.
    inertia to viscous force: That is the Reynolds number.
    convection to conduction: That is the Nusselt number.
  In a heat pipe, the condensate is returned to the hot end by:
    capillary action in a wick: Surface tension in the wick's fine pores draws liquid towards the end where it is evaporating, so no pump is needed.
    a small centrifugal pump: It has no moving parts.
    the drag of the vapour: The vapour flows the other way.
    expansion of the casing: That moves no liquid.
