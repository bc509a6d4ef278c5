title: Node on a convecting surface
exams: [gate, ese]
difficulty: easy
level: multi-step
givens:
  inner: {from: 150, to: 250, step: 10, unit: °C}
  above: {from: 110, to: 160, step: 10, unit: °C}
  below: {from: 80, to: 120, step: 10, unit: °C}
  fluid: {from: 20, to: 40, step: 10, unit: °C}
  film: {of: [100, 200, 250, 400], unit: W/(m^2·K)}
  spacing: {of: [20, 25, 40, 50], unit: mm}
  conductivity: {of: [10, 20], unit: W/(m·K)}
let:
  biot: film * spacing / conductivity
  node: {formula: (2 * inner + above + below + 2 * biot * fluid) / (4 + 2 * biot), unit: °C}
require:
  - biot >= 0.4
text: |
  The figure shows steady temperatures on a square finite-difference grid in a long solid of conductivity
  {{ conductivity }}, with no heat generation. Node P lies on a plane face that is cooled by a fluid at {{ fluid }},
  with a heat transfer coefficient of {{ film }}.
figure: heat.walls.surface_node
ask:
  node:
    prompt: The temperature of node P
    unit: °C
    decimals: 1
    slips:
      - value: (inner + above + below) / 3
        why: This averages the three neighbours and leaves out the heat lost to the fluid.
      - value: (inner + above + below + fluid) / 4
        why: 'This treats P as an interior node, with the fluid as its fourth neighbour; the film resistance must be included.'
      - value: (2 * inner + above + below) / 4
        why: 'This leaves out convection, and so holds only for an insulated face.'
      - value: (inner + above + below + biot * fluid) / (3 + biot)
        why: This gives the two surface neighbours full weight; their conduction paths are only half a cell wide.
      - with: {film: film / 2}
        why: This takes the convecting length as $\Delta x/2$; the fluid wets the whole length $\Delta x$ of the cell.
      - with: {film: 2 * film}
        why: This takes the convecting length as $2\Delta x$; the face of the cell is only $\Delta x$ long.
      - value: (inner + biot * fluid) / (1 + biot)
        why: This balances the fluid against the interior node only; heat is also conducted along the surface.
solution: |
  The cell around P is half as wide as an interior cell, so the paths along the surface have half the area. In the steady state, the heat that enters it from its
  three neighbours and from the fluid adds up to zero:

  $$k(T_{\text{inner}} - T_P) + \frac{k}{2}(T_{\text{above}} - T_P) + \frac{k}{2}(T_{\text{below}} - T_P) + h\,\Delta x\,(T_\infty - T_P) = 0$$

  Multiplying by $2/k$, with
  $\mathrm{Bi} = h\,\Delta x/k = {{ film|si }} \times {{ spacing|si }}/{{ conductivity|si }} = {{ biot }}$, gives
  ---
  $$T_P = \frac{2T_{\text{inner}} + T_{\text{above}} + T_{\text{below}} + 2\,\mathrm{Bi}\,T_\infty}{4 + 2\,\mathrm{Bi}} = \frac{2 \times {{ inner|num }} + {{ above|num }} + {{ below|num }} + 2 \times {{ biot }} \times {{ fluid|num }} }{4 + 2 \times {{ biot }} } = {{ node }}$$
examples:
  - source: The four heat flows into the half cell, summed to zero by brentq.
    givens: {inner: 230 °C, above: 110 °C, below: 100 °C, fluid: 40 °C, film: 400 W/(m^2·K), spacing: 20 mm, conductivity: 10 W/(m·K)}
    answers: {node: 131.071 °C}
