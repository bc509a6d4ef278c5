title: Why dropwise condensation transfers more heat
exams: [rpsc, ese]
difficulty: medium
level: recall
family: boiling-curve
marks: 2
text: Dropwise condensation gives a much higher heat transfer coefficient than filmwise
  condensation. Explain why, by describing the condensing surface in each.
points:
  - of:
      - text: In filmwise condensation a continuous layer of liquid covers the surface, and resists
          the flow of heat.
        terms:
          - film | filmwise | layer | sheet
          - resistance | resists | barrier | insulates | insulation | hinders | obstructs | blocks |
            poor conductor | low conductivity | low thermal conductivity
      - text: In dropwise condensation the drops run off, and leave much of the surface bare to the
          vapour.
        terms:
          - drop | dropwise | droplet | beads
          - bare | exposed | uncovered | direct | not wet | not wetted | doesn't wet | unwetted |
            not covered | free | clear | fresh surface
solution: |
  In **filmwise** condensation the liquid wets the surface and covers it with a continuous film. All
  the latent heat must be conducted through this film, which is a large thermal resistance.

  In **dropwise** condensation the liquid does not wet the surface. It gathers in drops, which roll
  off and leave much of the surface bare to the vapour, so there is little resistance.
