title: Diameter of a cylindrical riser
exams: [gate, ese]
difficulty: medium
level: multi-step
family: chvorinov
givens:
  length: {from: 200, to: 400, step: 50, unit: mm}
  width: {from: 100, to: 180, step: 20, unit: mm}
  thickness: {of: [30, 40, 50, 60], unit: mm}
  height_ratio: {of: [1, 1.25, 1.5]}
  time_ratio: {of: [1.25, 1.3, 1.4, 1.5]}
  cooling_ends: {of: [1, 2], exact: true}
solver: manufacturing.casting.riser_by_modulus
let:
  divisor: 4 * height_ratio + cooling_ends
text: >
  A steel slab measuring {{ length }} × {{ width }} × {{ thickness }} is fed by a cylindrical riser whose height
  {% if height_ratio == 1 %}equals{% else %}is {{ height_ratio }} times{% endif %} its diameter. The riser must take
  {{ time_ratio }} times as long as the slab to solidify. The slab loses heat from the whole of its six faces, and the riser from
  {% if cooling_ends == 2 %}its curved surface and both ends{% else %}its curved surface and top, but not its base{% endif %}.
  The mould constant is the same for both.
ask:
  casting_modulus: {prompt: The ratio $V/A$ of the slab, unit: mm, decimals: 2, marks: 2}
  diameter:
    prompt: The diameter of the riser
    unit: mm
    decimals: 1
    marks: 3
    follows: casting_modulus * sqrt(time_ratio) * (4 * height_ratio + cooling_ends) / height_ratio
    slips:
      - with: {time_ratio: time_ratio^2}
        why: The moduli are in the square root of the ratio of the times, not in that ratio itself.
      - with: {time_ratio: 1}
        why: That riser freezes together with the slab, not after it.
      - with: {cooling_ends: 3 - cooling_ends}
        why: 'The riser loses heat from {% if cooling_ends == 2 %}both ends, not just one{% else %}one end, not both{% endif %}.'
      - value: diameter * thickness / (2 * casting_modulus)
        why: The four edge faces of the slab lose heat too, so its modulus is less than half its thickness.
      - value: diameter / 2
        why: That is the radius of the riser.
      - with: {time_ratio: 1 / time_ratio}
        why: The ratio of the times is inverted; the riser must freeze last.
      - value: 2 * diameter
        why: The result is already the diameter; it was taken for the radius and doubled.
parts:
  - Determine the modulus of the slab and the diameter of the riser.
solution: |
  By Chvorinov's rule the solidification time is $CM^2$, where the modulus $M = V/A$ is the volume over the
  cooling area. For the slab,

  $$M_c = \frac{abc}{2(ab + bc + ca)} = \frac{ {{ length|num }} \times {{ width|num }} \times {{ thickness|num }} }{2({{ length|num }} \times {{ width|num }} + {{ width|num }} \times {{ thickness|num }} + {{ thickness|num }} \times {{ length|num }})} = {{ casting_modulus }}$$
  ---
  The time varies as $M^2$, so the riser needs $M_r = M_c\sqrt{t_r/t_c} = \sqrt{ {{ time_ratio }} } \times {{ casting_modulus|num }} = {{ riser_modulus }}$.
  ---
  With the height $h = kd$, $k = {{ height_ratio }}$, and $e = {{ cooling_ends }}$ for the number of ends that cool,

  $$M_r = \frac{\pi d^2 h/4}{\pi d h + e\pi d^2/4} = \frac{kd}{4k + e}$$

  $$d = \frac{(4k + e)M_r}{k} = \frac{ {{ divisor }} \times {{ riser_modulus|num }} }{ {{ height_ratio }} } = {{ diameter }}$$
examples:
  - source: The ratio of the two freezing times, written from volumes and areas and solved with scipy's brentq. The modulus from the six faces, summed one by one.
    givens: {length: 250 mm, width: 150 mm, thickness: 50 mm, height_ratio: 1, time_ratio: 1.5, cooling_ends: 2}
    answers: {casting_modulus: 16.304 mm, diameter: 119.81 mm}
  - source: The same root-finding, with the base left out of the riser's area.
    givens: {length: 250 mm, width: 150 mm, thickness: 50 mm, height_ratio: 1, time_ratio: 1.5, cooling_ends: 1}
    answers: {diameter: 99.843 mm}
