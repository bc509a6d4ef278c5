title: Laminar boundary layer and drag on a flat plate
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  length: {of: [0.6, 0.8, 1, 1.2], unit: m}
  width: {of: [0.4, 0.5, 1.5, 2], unit: m}
  speed: {from: 2, to: 6, step: 0.5, unit: m/s}
  air:
    rows:
      - {density: 1.2 kg/m^3, viscosity: 15.1 mm^2/s}
      - {density: 1.16 kg/m^3, viscosity: 16 mm^2/s}
      - {density: 1.13 kg/m^3, viscosity: 17 mm^2/s}
solver: fluids.external_flow.laminar_plate
require: [reynolds < 450000]
text: >
  Air of density {{ density }} and kinematic viscosity {{ viscosity|to('m^2/s') }} flows at {{ speed }} over a thin
  flat plate at zero incidence. The plate measures {{ length }} in the direction of flow and {{ width }}
  across it. Its boundary layer is laminar, with [[thickness: a thickness $\delta = 5x/\sqrt{Re_x}$ and]] a local
  skin-friction coefficient $0.664/\sqrt{Re_x}$ at a distance $x$ from the leading edge.
ask:
  thickness: {prompt: The thickness of the boundary layer at the trailing edge, unit: mm}
  drag:
    prompt: The drag on one face of the plate
    unit: mN
    marks: 4
    slips:
      - {value: drag / 2, why: That uses the local coefficient at the trailing edge; the mean over the plate is twice as great.}
      - {value: 2 * drag, why: That is the drag on both faces.}
      - {with: {length: width, width: length}, why: The Reynolds number is based on the length in the direction of flow.}
      - {value: drag * 0.074 / reynolds^0.2 / coefficient, why: That uses the coefficient for a turbulent boundary layer.}
parts:
  - Calculate the thickness of the boundary layer at the trailing edge and the drag on one face of the plate.
solution: |
  The Reynolds number at the trailing edge is based on the length in the direction of flow:

  $$Re_L = \frac{UL}{\nu} = \frac{ {{ speed|si }} \times {{ length|si }} }{ {{ viscosity|si }} } = {{ reynolds }}$$
  ---
  The layer is thickest at the trailing edge, where $x = L$:

  $$\delta = \frac{5L}{\sqrt{Re_L} } = \frac{5 \times {{ length|si }} }{\sqrt{ {{ reynolds }} }}\ \text{m} = {{ thickness }}$$
  ---
  The local coefficient varies as $x^{-1/2}$, so its mean is twice its value at the trailing edge:
  $\bar C_f = 1.328/\sqrt{Re_L} = 1.328/\sqrt{ {{ reynolds }} } = {{ coefficient }}$.
  ---
  The drag is the mean coefficient times the dynamic pressure times the area of one face:

  $$F = \bar C_f\,\frac{\rho U^2}{2}\,Lb = {{ coefficient }} \times \frac{ {{ density|si }} \times {{ speed|si }}^2 }{2} \times {{ length|si }} \times {{ width|si }}\ \text{N} = {{ drag }}$$
examples:
  - source: The local wall stress integrated along the plate with scipy.
    givens: {length: 1 m, width: 0.5 m, speed: 4 m/s, density: 1.16 kg/m^3, viscosity: 16 mm^2/s}
    answers: {thickness: 10 mm, drag: 12.324 mN}
