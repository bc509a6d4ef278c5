title: Priming of a centrifugal pump
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 2
text: Explain what priming is, and why a centrifugal pump cannot lift water from a sump without it.
points:
  - of:
      - text: Priming is filling the suction pipe and the casing with the liquid, to drive out the
          air, before starting.
        terms:
          - fill | flood | pour | remove | removal | expel | expelled | drive out | vent | bleed
          - casing | suction | impeller | air | with water | with liquid
      - text: The pressure that the impeller develops is proportional to the density, so in air it
          is too small to draw the water up.
        terms:
          - air
          - pressure | head | suction | vacuum
          - density | dense | light | lighter | negligible | small | low | little | weak |
            insufficient | enough | sufficient
solution: |
  **Priming** is filling the suction pipe and the casing with the liquid before the pump is started,
  so that no air is left in them.

  At a given speed the impeller develops a certain head $H$ of whatever fluid it turns in, and so a
  pressure rise $\rho g H$. Air has about 1/800 of the density of water. With air in the casing, the
  suction is therefore far too small to draw water up from the sump.
