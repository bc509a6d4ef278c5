title: Assertions and reasons on conduction and fins
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: Insulating a thin wire can increase its heat loss at a given wire temperature.
    reason: Below the critical radius, added insulation lowers the surface resistance by more than it adds in conduction.
    answer: explains
    why: 'Below the critical radius the outer area grows so fast that the total resistance falls, and the same temperature difference drives more heat.'
  - assertion: Fins are most useful where the film coefficient is high.
    reason: The efficiency of a given fin falls as the film coefficient rises.
    answer: assertion-false
    why: 'Fin effectiveness varies as $\sqrt{kP/(hA)}$, so fins are most useful where $h$ is low, as in air. A higher $h$ cools the fin nearer its base, and so does lower its efficiency.'
  - assertion: A small copper ball cooling in air has a nearly uniform temperature.
    reason: Its Biot number is much greater than 1.
    answer: reason-false
    why: 'Copper conducts well and air convects poorly, so $\mathrm{Bi} = hL/k$ is much less than 1. That is why the temperature is nearly uniform.'
  - assertion: Foamed plastics are good insulators.
    reason: They hold a gas of low conductivity in cells too small for much convection.
    answer: explains
    why: 'A foam is mostly gas. The small cells keep the gas still, so heat must cross it by conduction, which is poor.'
  - assertion: The steady temperature profile in a plane wall of constant conductivity, with no generation, is linear.
    reason: Metals generally have a higher thermal diffusivity than plastics.
    answer: both-true
    why: 'The profile is straight because the flux $-k\,dT/dx$ is the same at every section. Metals do have the higher diffusivity, but it matters only in unsteady conduction.'
  - assertion: Doubling the length of an already very long fin doubles its heat loss.
    reason: The excess temperature of a very long fin decays exponentially along it.
    answer: assertion-false
    why: 'The excess temperature decays as $e^{-mx}$, so the added length is at the temperature of the surroundings and loses almost no heat.'
  - assertion: In a composite wall of equally thick layers, the maximum steady temperature drop is in the poorest conductor.
    reason: The steady heat flux is minimum in the poorest conductor.
    answer: reason-false
    why: Layers in series carry the same flux $q$. The temperature drop $qL/k$ is therefore maximum where $k$ is minimum.
