title: Shear stress in a rectangular beam
exams: [rpsc, gate, ese]
difficulty: medium
level: multi-step
givens:
  width: {of: [100, 120, 150], unit: mm}
  depth: {of: [200, 240, 250, 300], unit: mm}
  span: {of: [3, 4, 5], unit: m}
  udl: {from: 4, to: 12, step: 1, unit: kN/m}
  section_at: {of: [0.5, 0.75, 1], unit: m}
  layer_below_top: {of: [25, 30, 40, 80], unit: mm}
solver: strength.beams.shear_in_rectangle
require: ['0.75 * udl * span^2 / (width * depth^2) < 14 MPa']
text: >
  A timber joist, {{ width }} wide and {{ depth }} deep, is simply supported over a span of {{ span }}. It
  carries a uniformly distributed load of {{ udl }}, including its own weight, over the whole span.
  [[shear_force, layer_stress: Section X is {{ section_at }} from the left support.]]
ask:
  shear_force: {prompt: The magnitude of the shear force at X, unit: kN, decimals: 2, marks: 1}
  layer_stress:
    prompt: The shear stress at X, {{ layer_below_top }} below the top face,
    unit: kPa
    decimals: 1
    marks: 3
    follows: shear_force * first_moment / (second_moment * width)
    slips:
      - {with: {section_at: 0 m}, why: 'That uses the reaction at the support, not the smaller shear force at X.'}
      - {with: {layer_below_top: depth / 2 - layer_below_top}, why: 'The layer is measured from the top face, not from the neutral axis.'}
      - {value: shear_force / (width * depth), why: That is the mean stress; the stress varies as a parabola over the depth.}
      - value: layer_stress * layer_below_top / (depth - layer_below_top)
        why: $Q$ is the moment of the area about the neutral axis, not about the layer.
      - value: layer_stress * (depth - 2 * layer_below_top) / (depth - layer_below_top)
        why: The arm in $Q$ runs to the centroid of the area above the layer, not to the layer.
  max_stress:
    prompt: The maximum transverse shear stress anywhere in the joist
    unit: kPa
    decimals: 0
    marks: 2
    slips:
      - {value: max_stress / 1.5, why: That is the mean stress at the support.}
      - {value: max_stress * 8 / 9, why: The factor 4/3 is for a circle; a rectangle has 3/2.}
      - {value: 2 * max_stress, why: 'That uses the whole load $wL$, but each support carries half of it.'}
      - value: max_stress * 4 / 3
        why: The factor 2 is for a thin circular tube; a rectangle has 3/2.
      - value: max_stress / 2
        why: The shear force is a maximum at a support, where it is $wL/2$; $wL/4$ is its mean over half the span.
parts:
  - prompt: Calculate the shear force at X, and the shear stress there at {{ layer_below_top }} below the top face.
    asks: [shear_force, layer_stress]
  - prompt: What is the maximum transverse shear stress in the joist?
    asks: [max_stress]
solution: |
  By symmetry, each reaction is $wL/2 = {{ udl|num }} \times {{ span|num }}/2 = {{ reaction }}$.
  ---
  The shear force at X is the reaction less the load to the left of X:

  $$V = {{ reaction|num }} - {{ udl|num }} \times {{ section_at|num }} = {{ shear_force }}$$
  ---
  The section has $I = bh^3/12 = {{ width|num }} \times {{ depth|num }}^3/12 = {{ second_moment }}$. About the neutral axis, the area above the layer (its width times its depth, with its centroid at half that depth from the top) has the first moment

  $$Q = {{ width|num }} \times {{ layer_below_top|num }} \times \frac{ {{ depth|num }} - {{ layer_below_top|num }} }{2} = {{ first_moment }}$$
  ---
  The shear stress in the layer is

  $$\tau = \frac{VQ}{Ib} = \frac{ {{ shear_force|num('N') }} \times {{ first_moment|num }} }{ {{ second_moment|num }} \times {{ width|num }} } = {{ layer_stress|to('MPa') }} = {{ layer_stress }}$$
  ---
  The stress is a maximum at the neutral axis next to a support, where the shear force equals the reaction.
  In a rectangle it is 1.5 times the mean:

  $$\tau_{\max} = \frac{3}{2} \times \frac{ {{ reaction|num('N') }} }{ {{ width|num }} \times {{ depth|num }} } = {{ max_stress|to('MPa') }} = {{ max_stress }}$$
examples:
  - source: A past exam problem, recomputed by a separate script; the published answers agree to within their rounding.
    givens: {width: 120 mm, depth: 180 mm, span: 6 m, udl: 4 kN/m, section_at: 1 m, layer_below_top: 30 mm}
    answers: {shear_force: 8 kN, layer_stress: 308.64 kPa, max_stress: 833.33 kPa}
