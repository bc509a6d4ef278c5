title: Modes of boiling and condensation
exams: [gate, ese]
difficulty: easy
level: recall
family: boiling-curve
text: Water boils in a saturated pool, or steam condenses on a cooled surface, at atmospheric pressure.
statements:
  about: these processes
  right:
    - {text: Dropwise condensation gives a higher coefficient than film condensation., why: Much of the surface stays free of an insulating layer of liquid., tag: drops}
    - {text: A little air in the steam lowers the condensing coefficient., why: Vapour must diffuse through the air that gathers at the surface., tag: air}
    - {text: The laminar condensate film on a vertical plate thickens towards the bottom., why: It carries all that has condensed above., tag: film}
    - {text: The critical heat flux marks the upper end of nucleate boiling., why: Beyond it vapour starts to blanket the heater., tag: critical}
    - {text: In transition boiling the heat flux falls as the surface gets hotter., why: More and more of the surface is covered by vapour., tag: transition}
    - {text: The Leidenfrost point has the least heat flux of film boiling., why: It is where a stable vapour film can just be kept up., tag: leidenfrost}
    - {text: Radiation carries a growing share of the heat as the surface gets hotter in film boiling., why: It grows with the fourth power of the surface's temperature., tag: vapour}
  wrong:
    - {text: Dropwise condensation is favoured by a surface that the liquid wets well., why: A wetted surface carries a continuous film., tag: drops}
    - {text: A little air in the steam raises the condensing coefficient., why: Air gathers at the surface and hinders the vapour., tag: air}
    - {text: The local coefficient of laminar film condensation is greatest at the bottom of a vertical plate., why: 'The film is thickest there, so the coefficient is least.', tag: film}
    - {text: The critical heat flux marks the start of nucleate boiling., why: It marks the end of nucleate boiling., tag: critical}
    - {text: In transition boiling the heat flux rises as the surface gets hotter., why: It falls as vapour covers more of the surface., tag: transition}
    - {text: The Leidenfrost point has the greatest heat flux of nucleate boiling., why: That is the critical heat flux; the Leidenfrost point is the minimum that follows., tag: [leidenfrost, critical]}
    - {text: Film boiling gives a higher coefficient than vigorous nucleate boiling., why: The vapour film insulates the surface., tag: vapour}
solution: >
  Whatever covers the surface resists the flow of heat. In condensation that is the liquid film, which
  thickens as it drains, and any air beside it; drops on an unwetted surface leave much of it bare. In
  boiling it is vapour: the flux rises through nucleate boiling to the critical value, falls through
  transition boiling to the Leidenfrost point, and rises again in film boiling, helped by radiation.
