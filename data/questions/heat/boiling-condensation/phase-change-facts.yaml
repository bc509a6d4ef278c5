title: Facts on heat transfer with a change of phase
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: recall
facts:
  The excess temperature in boiling is the surface temperature minus the:
    saturation temperature: Bubbles grow only where the liquid is hotter than its boiling point, so the wall's excess over saturation is what drives boiling.
    room temperature: 'The heated surface is in contact with the liquid, not with the room.'
    critical temperature: The critical temperature is that above which no liquid can exist; bubbles form long before it is reached.
    freezing temperature: 'The freezing temperature governs solidification, not the formation of vapour.'
  Boilers and evaporators are designed to work in the regime of:
    nucleate boiling: 'Bubbles stir the liquid at the surface, so nucleate boiling gives a high heat flux with only a small excess temperature.'
    film boiling: 'The vapour film insulates the surface, which would overheat.'
    transition boiling: 'Transition boiling is unstable, since the flux falls as the surface gets hotter.'
    free convection: 'Without bubbles the flux is low, so a very large area would be needed.'
  The minimum heat flux of film boiling occurs at the:
    Leidenfrost point: At the Leidenfrost point the surface is only just hot enough to keep a stable, insulating vapour film. Any cooler, and liquid touches it again.
    burnout point: 'The burnout point is the peak flux, at the end of nucleate boiling.'
    triple point: 'The triple point is the state at which solid, liquid and vapour coexist; it is not on the boiling curve.'
    dew point: The dew point is the temperature at which moisture begins to condense from air.
  The critical heat flux of water at atmospheric pressure is of the order of:
    1 MW/m²: Near this flux, vapour leaves so fast that it keeps liquid from the surface. Zuber's formula gives about 1.1 MW/m² for water.
    1 kW/m²: 'A flux as low as this is carried by free convection, without bubbles.'
    10 kW/m²: At this flux nucleate boiling has only just begun.
    1 GW/m²: Vapour blankets the surface at about a thousandth of this flux.
  Boiling in which the bulk of the liquid is below saturation is called:
    subcooled boiling: Liquid below its saturation temperature is called subcooled. Bubbles form at the hot wall but condense again in the cooler bulk.
    saturated boiling: In saturated boiling the bulk of the liquid is at the saturation temperature.
    bulk boiling: 'Bulk boiling is another name for saturated boiling, in which bubbles reach the free surface.'
    flash boiling: 'Flashing follows a sudden fall of pressure, which leaves the liquid above saturation.'
  A little air in condensing steam makes the heat transfer coefficient:
    fall sharply: Air does not condense, so it collects at the cold surface. Steam must diffuse through this layer, which adds a large resistance.
    rise sharply: 'Air collects at the surface and obstructs the steam, so it cannot raise the coefficient.'
    rise slightly: 'Air releases no latent heat and only adds a resistance, so the coefficient falls.'
    stay the same: 'The air accumulates at the surface, so even 1% of it can halve the coefficient.'
  Dropwise condensation occurs on a surface that is:
    not wetted by the liquid: Liquid that does not wet the surface gathers into drops instead of a film, and these roll off to leave bare surface.
    fully wetted by the liquid: On a wetted surface the condensate spreads into a continuous film.
    hotter than the vapour: Vapour condenses only on a surface below its saturation temperature.
    perfectly insulated: 'An insulated surface cannot remove the latent heat, so condensation stops.'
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
