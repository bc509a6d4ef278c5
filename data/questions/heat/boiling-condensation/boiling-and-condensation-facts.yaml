title: Modes of boiling and condensation
exams: [gate, ese]
difficulty: easy
level: recall
family: boiling-curve
text: Consider the saturated pool boiling of water and the condensation of steam on a cooled surface, both at atmospheric pressure.
statements:
  about: these processes
  right:
    - {text: Dropwise condensation gives a higher coefficient than film condensation., why: 'The drops roll off and leave much of the surface bare, whereas a continuous liquid film adds a conduction resistance.', tag: drops}
    - {text: A little air in the steam lowers the condensing coefficient., why: Vapour must diffuse through the air that gathers at the surface., tag: air}
    - {text: The laminar condensate film on a vertical plate thickens towards the bottom., why: 'The film at any level carries all the liquid that has condensed above it, so it thickens downwards.', tag: film}
    - {text: The critical heat flux marks the upper end of nucleate boiling., why: 'Beyond the critical flux the bubbles merge and vapour begins to blanket the heater, so nucleate boiling ends.', tag: critical}
    - {text: In transition boiling the heat flux falls as the surface gets hotter., why: 'A hotter surface is covered more fully by vapour, which conducts poorly, so the flux falls.', tag: transition}
    - {text: The Leidenfrost point has the minimum heat flux of film boiling., why: At the Leidenfrost point the surface is only just hot enough to maintain a stable vapour film; the flux rises on either side of it., tag: leidenfrost}
    - {text: Radiation carries a growing share of the heat as the surface gets hotter in film boiling., why: 'Radiation across the vapour film varies as the fourth power of the absolute temperature, so it grows faster than conduction.', tag: vapour}
  wrong:
    - {text: Dropwise condensation is favoured by a surface that the liquid wets well., why: A liquid that wets the surface spreads into a continuous film; drops form only on a surface that is not wetted., tag: drops}
    - {text: A little air in the steam raises the condensing coefficient., why: 'Air collects at the cold surface and the vapour must diffuse through it, so the coefficient falls.', tag: air}
    - {text: The local coefficient of laminar film condensation is maximum at the bottom of a vertical plate., why: 'The local coefficient is $k/\delta$, and the film thickness $\delta$ is maximum at the bottom, so the coefficient is minimum there.', tag: film}
    - {text: The critical heat flux marks the start of nucleate boiling., why: 'The critical flux is the peak at the end of nucleate boiling, where vapour begins to blanket the heater.', tag: critical}
    - {text: In transition boiling the heat flux rises as the surface gets hotter., why: 'The flux falls in transition boiling, because poorly conducting vapour covers more of the surface as it gets hotter.', tag: transition}
    - {text: The Leidenfrost point has the maximum heat flux of nucleate boiling., why: The maximum flux of nucleate boiling is the critical heat flux; the Leidenfrost point is the minimum that follows it., tag: [leidenfrost, critical]}
    - {text: Film boiling gives a higher coefficient than vigorous nucleate boiling., why: 'A vapour film insulates the surface, whereas bubbles stir the liquid, so nucleate boiling has the far higher coefficient.', tag: vapour}
