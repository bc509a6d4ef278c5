title: Free, forced or mixed convection
exams: [gate, ese]
difficulty: easy
level: direct
statements:
  about: convective heat transfer
  right:
    - text: With $\mathrm{Gr} = 10^9$ and $\mathrm{Re} = 10^3$ on a vertical plate, free convection dominates.
      why: 'The ratio of buoyancy to inertia is $\mathrm{Gr}/\mathrm{Re}^2 = 10^9/10^6 = 1000$, far above 1, so free convection dominates.'
      tag: a
    - text: With $\mathrm{Gr} = 10^7$ and $\mathrm{Re} = 10^5$ on a vertical plate, forced convection dominates.
      why: 'The ratio of buoyancy to inertia is $\mathrm{Gr}/\mathrm{Re}^2 = 10^7/10^{10} = 0.001$, far below 1, so forced convection dominates.'
      tag: b
    - text: With $\mathrm{Gr} = 10^8$ and $\mathrm{Re} = 10^4$ on a vertical plate, both free and forced convection are significant.
      why: 'The ratio of buoyancy to inertia is $\mathrm{Gr}/\mathrm{Re}^2 = 10^8/10^8 = 1$, so the convection is mixed.'
      tag: c
    - text: Air between wide horizontal plates stays at rest if the upper plate is the hotter.
      why: 'The warmer, lighter air is already on top, so the layer is stable and buoyancy causes no motion.'
      tag: layer
    - text: A hot horizontal plate in still air loses more heat from its top than from its bottom.
      why: 'Warm air rises freely from the top face, but is trapped under the bottom face.'
      tag: face
  wrong:
    - text: With $\mathrm{Gr} = 10^6$ and $\mathrm{Re} = 10^5$ on a vertical plate, free convection dominates.
      why: 'The ratio of buoyancy to inertia is $\mathrm{Gr}/\mathrm{Re}^2 = 10^6/10^{10} = 0.0001$, so buoyancy is negligible.'
      tag: b
    - text: With $\mathrm{Gr} = 10^6$ and $\mathrm{Re} = 10^3$ on a vertical plate, buoyancy is negligible.
      why: 'The ratio of buoyancy to inertia is $\mathrm{Gr}/\mathrm{Re}^2 = 10^6/10^6 = 1$, so the convection is mixed.'
      tag: c
    - text: With $\mathrm{Gr} = 10^8$ and $\mathrm{Re} = 10^2$ on a vertical plate, forced convection dominates.
      why: 'The ratio of buoyancy to inertia is $\mathrm{Gr}/\mathrm{Re}^2 = 10^8/10^4 = 10^4$, so free convection dominates.'
      tag: a
    - text: Air between wide horizontal plates circulates whenever the lower plate is the hotter, however slightly.
      why: Viscosity keeps the air at rest until the Rayleigh number exceeds about 1700.
      tag: layer
    - text: A cold horizontal plate in still air gains more heat on its top than on its bottom.
      why: 'Cooled air falls freely from the bottom face but stagnates on the top, so the bottom gains more heat.'
      tag: face
