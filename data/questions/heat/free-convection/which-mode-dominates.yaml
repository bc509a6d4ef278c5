title: Free, forced or mixed convection
exams: [gate, ese]
difficulty: easy
level: direct
statements:
  about: convection from a heated surface
  right:
    - text: With $\mathrm{Gr} = 10^9$ and $\mathrm{Re} = 10^3$ on a vertical plate, free convection dominates.
      why: $\mathrm{Gr}/\mathrm{Re}^2 = 1000$.
      tag: a
    - text: With $\mathrm{Gr} = 10^7$ and $\mathrm{Re} = 10^5$ on a vertical plate, forced convection dominates.
      why: $\mathrm{Gr}/\mathrm{Re}^2 = 0.001$.
      tag: b
    - text: With $\mathrm{Gr} = 10^8$ and $\mathrm{Re} = 10^4$ on a vertical plate, both modes matter.
      why: $\mathrm{Gr}/\mathrm{Re}^2 = 1$.
      tag: c
    - text: Air between wide horizontal plates stays at rest if the upper plate is the hotter.
      why: The lighter air is already on top.
      tag: layer
    - text: A hot horizontal plate in still air loses more heat from its top than from its bottom.
      why: Warm air rises freely from the top.
      tag: face
  wrong:
    - text: With $\mathrm{Gr} = 10^6$ and $\mathrm{Re} = 10^5$ on a vertical plate, free convection dominates.
      why: $\mathrm{Gr}/\mathrm{Re}^2 = 0.0001$, so buoyancy is negligible.
      tag: b
    - text: With $\mathrm{Gr} = 10^6$ and $\mathrm{Re} = 10^3$ on a vertical plate, buoyancy is negligible.
      why: $\mathrm{Gr}/\mathrm{Re}^2 = 1$, so the convection is mixed.
      tag: c
    - text: With $\mathrm{Gr} = 10^8$ and $\mathrm{Re} = 10^2$ on a vertical plate, forced convection dominates.
      why: $\mathrm{Gr}/\mathrm{Re}^2 = 10^4$, so buoyancy dominates.
      tag: a
    - text: Air between wide horizontal plates circulates whenever the lower plate is the hotter, however slightly.
      why: It stays at rest until the Rayleigh number exceeds about 1700.
      tag: layer
    - text: A cold horizontal plate in still air gains more heat on its top than on its bottom.
      why: Cooled air falls freely from the bottom, but lies on the top.
      tag: face
solution: |
  The ratio $\mathrm{Gr}/\mathrm{Re}^2$ compares buoyancy with inertia: convection is forced when it is much below 1,
  free when much above, and mixed near 1. Buoyancy moves the fluid readily only where lighter fluid lies below heavier.
