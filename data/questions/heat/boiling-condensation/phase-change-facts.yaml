title: Facts on heat transfer with a change of phase
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: recall
facts:
  The excess temperature in boiling is the surface temperature minus the:
    saturation temperature: It drives the growth of bubbles.
    room temperature: The room plays no part.
    critical temperature: That is far higher.
    freezing temperature: That plays no part.
  Boilers and evaporators are designed to work in the regime of:
    nucleate boiling: It gives a high flux at a small excess temperature.
    film boiling: The surface would overheat.
    transition boiling: It is unstable.
    free convection: Its flux is low.
  The minimum heat flux of film boiling occurs at the:
    Leidenfrost point: Below it the vapour film collapses.
    burnout point: That is the peak flux.
    triple point: That is a state of the substance.
    dew point: That belongs to moist air.
  The critical heat flux of water at atmospheric pressure is of the order of:
    1 MW/m²: It is a little over this.
    1 kW/m²: That is the flux of sunlight.
    10 kW/m²: Boiling has barely begun there.
    1 GW/m²: That is a thousand times too high.
  Boiling in which the bulk of the liquid is below saturation is called:
    subcooled boiling: The bubbles condense in the liquid.
    saturated boiling: The bulk is then at saturation.
    bulk boiling: That is saturated boiling.
    flash boiling: That follows a sudden fall of pressure.
  A little air in condensing steam makes the heat transfer coefficient:
    fall sharply: Steam must diffuse through the air at the surface.
    rise sharply: The air is a barrier.
    rise slightly: The air is a barrier.
    stay the same: Even 1 % has a large effect.
  Dropwise condensation occurs on a surface that is:
    not wetted by the liquid: The liquid gathers in beads.
    fully wetted by the liquid: A film then forms.
    hotter than the vapour: Nothing condenses on it.
    perfectly insulated: The latent heat could not leave.
  A laminar condensate film on a vertical wall thickens with the distance $x$ from the top as:
    $x^{1/4}$: This is Nusselt's result.
    $x^{1/2}$: That holds for a forced boundary layer.
    $x^{-1/4}$: That is how the coefficient varies.
    $x^{3/4}$: That is how the flow of condensate grows.
  The Jakob number is the ratio of:
    sensible to latent heat: It is $c_p\,\Delta T/h_{fg}$.
    gravity to surface tension: That is the Bond number.
    inertia to viscous force: That is the Reynolds number.
    convection to conduction: That is the Nusselt number.
  In a heat pipe, the condensate is returned to the hot end by:
    capillary action in a wick: No pump is needed.
    a small centrifugal pump: It has no moving parts.
    the drag of the vapour: The vapour flows the other way.
    expansion of the casing: That moves no liquid.
