title: Centre distance of two spur gears
exams: [gate, ssc, diploma]
difficulty: easy
level: direct
givens:
  pinion_teeth: {from: 18, to: 30, step: 1, exact: true}
  gear_teeth: {from: 35, to: 84, step: 1, exact: true}
  module: {of: [2, 2.5, 3, 4, 5, 6, 8], unit: mm, exact: true}
solver: machines.gears.pitch_circles
text: >
  Two parallel shafts are to be connected by standard spur gears of module {{ module }} in external
  mesh. The pinion has {{ pinion_teeth }} teeth and the gear has {{ gear_teeth }}.
ask:
  centre_distance:
    prompt: The distance between the axes of the shafts
    unit: mm
    decimals: 2
    tolerance: 0.5 %
    slips:
      - value: 2 * centre_distance
        why: The centre distance is the sum of the pitch radii, not of the diameters.
      - value: centre_distance + 2 * module
        why: It is the pitch circles that touch; the addendum circles overlap.
      - value: (gear_diameter - pinion_diameter) / 2
        why: The radii are subtracted only for an internal gear.
      - value: centre_distance / pi
        why: This treats the module as a circular pitch and divides it by $\pi$; the pitch diameter is simply $mz$.
      - value: gear_diameter / 2
        why: That is the pitch radius of the gear alone; that of the pinion must be added.
solution: |
  A pitch diameter is the module times the number of teeth:

  $$d_1 = {{ module|num }} \times {{ pinion_teeth }} = {{ pinion_diameter }}, \qquad d_2 = {{ module|num }} \times {{ gear_teeth }} = {{ gear_diameter }}$$

  The pitch circles touch externally, so their radii add:

  $$C = \frac{d_1 + d_2}{2} = \frac{ {{ pinion_diameter|num }} + {{ gear_diameter|num }} }{2} = {{ centre_distance|to('mm', 5) }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {pinion_teeth: 19, gear_teeth: 37, module: 5 mm}
    answers: {centre_distance: 140 mm}
