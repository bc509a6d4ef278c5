title: Regimes of pool boiling
exams: [ese, rpsc]
difficulty: medium
level: recall
family: boiling-curve
text: >
  Sketch the boiling curve of a pool of saturated water at atmospheric pressure, and describe its
  regimes briefly.
points:
  - heading: Regimes
    of:
      - {text: 'Free convection: at a small excess temperature, heated liquid rises without bubbles.', terms: [free | natural, convection]}
      - {text: 'Nucleate boiling: bubbles form at the surface, and the flux climbs to the critical value.', terms: [nucleate | nucleation, bubble | bubbles]}
      - {text: 'Transition boiling: an unstable vapour film forms, and the flux falls.', terms: [transition | unstable, falls | decreases | drops | reduces]}
      - {text: 'Film boiling: stable vapour covers the surface, and the flux rises again with radiation.', terms: [film, stable | blanket | radiation | covers]}
  - heading: Sketch
    sketch: true
    of: ['Heat flux against excess temperature, with the peak, the minimum and the four regimes.']
solution: |
  The curve plots the heat flux against the excess temperature $\Delta T_e = T_s - T_{sat}$. The limits
  below are typical values.

  - **Free convection**, up to about 5 K (A). Heated liquid rises and evaporates at the free surface.
  - **Nucleate boiling**, about 5 to 30 K. Bubbles form at the heater and stir the liquid. The flux climbs
    steeply to the critical heat flux (B), a little over 1 MW/m².
  - **Transition boiling**, about 30 to 120 K. An unstable film of vapour covers more and more of the
    heater, and the flux falls to its minimum at the Leidenfrost point (C).
  - **Film boiling**, beyond that. A stable film covers the heater. Heat crosses it by conduction and
    radiation, and the flux rises again.
solution_figure: heat.boiling_condensation.boiling_curve
