title: Assertions and reasons on conduction and fins
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: Insulating a thin wire can increase its heat loss at a given wire temperature.
    reason: Below the critical radius, added insulation lowers the surface resistance by more than it adds in conduction.
    answer: explains
    why: The total resistance then falls.
  - assertion: Fins are most useful where the film coefficient is high.
    reason: The efficiency of a given fin falls as the film coefficient rises.
    answer: assertion-false
    why: Fins gain most where the coefficient is low, as in air.
  - assertion: A small copper ball cooling in air has a nearly uniform temperature.
    reason: Its Biot number is much greater than 1.
    answer: reason-false
    why: Its Biot number is very small.
  - assertion: Foamed plastics are good insulators.
    reason: They hold a gas of low conductivity in cells too small for much convection.
    answer: explains
    why: The still gas gives most of the resistance.
  - assertion: The steady temperature profile in a plane wall of constant conductivity, with no generation, is straight.
    reason: Metals generally have a higher thermal diffusivity than plastics.
    answer: both-true
    why: The profile follows from a constant flux; diffusivity matters only in unsteady conduction.
  - assertion: Doubling the length of an already very long fin doubles its heat loss.
    reason: The excess temperature of a very long fin decays exponentially along it.
    answer: assertion-false
    why: The added length is at the air's temperature and loses almost nothing.
  - assertion: In a composite wall of equally thick layers, the greatest steady fall of temperature is in the poorest conductor.
    reason: The steady heat flux is least in the poorest conductor.
    answer: reason-false
    why: The flux is the same in every layer.
