title: Freezing times of four shapes of equal volume
exams: [ese, gate]
difficulty: medium
level: multi-step
family: chvorinov
givens:
  cylinder_height_to_diameter: {of: [0.5, 0.6, 0.75, 0.8, 1, 1.2, 1.25, 1.5, 2]}
  cuboid_sides:
    of: [[1, 2, 3], [1, 2, 4], [1, 2, 5], [1, 2, 6], [1, 3, 3], [1, 3, 4], [1, 3, 5], [1, 3, 6], [1, 4, 4],
      [1, 4, 5], [1, 4, 6], [1, 5, 5], [1, 5, 6], [1, 1, 3], [1, 1, 4], [1, 1, 5], [2, 3, 6], [2, 3, 8],
      [2, 4, 7], [2, 5, 6], [2, 5, 7], [2, 5, 8], [2, 3, 7], [2, 4, 9]]
solver: manufacturing.casting.freezing_times_by_shape
text: >
  Solid castings of the same volume are poured from one melt into moulds of the
  same sand. They are [[sphere: a sphere,]] [[cube: a cube,]] a cylinder with a height-to-diameter ratio of
  {{ cylinder_height_to_diameter }} and a cuboid whose edges are in the ratio {{ cuboid_sides[0] }} :
  {{ cuboid_sides[1] }} : {{ cuboid_sides[2] }}. Each loses heat from its whole surface.
ask:
  sphere:
    prompt: The ratio of the sphere's solidification time to the cuboid's
    decimals: 2
    marks: 4
  cube:
    prompt: The ratio of the cube's solidification time to the cuboid's
    decimals: 2
    marks: 3
  cylinder:
    prompt: The ratio of the cylinder's solidification time to the cuboid's
    decimals: 2
    marks: 5
    slips:
      - value: sqrt(cylinder)
        why: The time varies as the square of $V/A$, not as $V/A$ itself.
      - value: 1 / cylinder
        why: The ratio is inverted; the casting with less surface freezes more slowly.
      - value: (cuboid_area / (pi * cylinder_diameter^2 * cylinder_height_to_diameter))^2
        why: The two flat ends of the cylinder lose heat too.
      - value: (cuboid_area / (pi * cylinder_diameter^2 * (cylinder_height_to_diameter + 0.25)))^2
        why: The cylinder has two flat ends, and both lose heat.
      - with: {cylinder_height_to_diameter: cylinder_height_to_diameter / 2}
        why: The height is given as a multiple of the diameter, not of the radius.
parts:
  - prompt: Compare the solidification times of the sphere, the cube and the cylinder with that of the cuboid.
    asks: [sphere, cube, cylinder]
  - prompt: Show that a cylinder of given volume, cooled on all its faces, takes longest to solidify when its height equals its diameter.
    points:
      - each: 1.5
        of:
          - {text: 'The freezing time is a maximum when the surface area is a minimum.', terms: [minimum | least]}
          - {text: 'Eliminating the height, $A = \pi d^2/2 + 4V/d$.', terms: [4V/d | eliminate | eliminating]}
          - {text: 'Differentiating and equating to zero gives $V = \pi d^3/4$, so $h = d$.', terms: [differentiate | differentiating | derivative]}
    answer: |
      By Chvorinov's rule, the time for a given volume is a maximum when the surface area is a minimum. Eliminating the height by $h = 4V/(\pi d^2)$,

      $$A = 2\,\frac{\pi d^2}{4} + \pi dh = \frac{\pi d^2}{2} + \frac{4V}{d}$$

      Differentiating, $dA/dd = \pi d - 4V/d^2 = 0$ gives $V = \pi d^3/4$. The second derivative, $\pi + 8V/d^3$, is positive, so this is a minimum. Comparing with $V = \pi d^2h/4$ gives $h = d$.
  - prompt: Which shape would make the best riser? Give the reason.
    points:
      - of:
          - text: The sphere, which has the least surface for its volume.
            terms: [least surface | minimum surface | smallest surface | least area | highest modulus]
          - text: It loses heat most slowly, and so stays liquid to feed the casting.
            terms: [liquid | molten | freezes last | solidifies last]
    answer: >
      The sphere. It has the least surface for its volume, so it loses heat most slowly and stays liquid longest
      to feed the casting. A cylinder is used in practice because it is easier to mould.
solution: |
  By Chvorinov's rule $t \propto (V/A)^2$, so at equal volumes $t/t_0 = (A_0/A)^2$, where the subscript 0 denotes the cuboid.
  Take its edges as {{ cuboid_sides }} units. Then $V = abc = {{ cuboid_volume }}$ and
  $A_0 = 2(ab + bc + ca) = {{ cuboid_area }}$.
  ---
  A sphere of this volume has $d = (6V/\pi)^{1/3} = {{ sphere_diameter }}$ and $A = \pi d^2 = {{ sphere_area }}$, so

  $$t/t_0 = ({{ cuboid_area }}/{{ sphere_area }})^2 = {{ sphere }}$$
  ---
  A cube of this volume has $A = 6V^{2/3} = {{ cube_area }}$, so

  $$t/t_0 = ({{ cuboid_area }}/{{ cube_area }})^2 = {{ cube }}$$
  ---
  A cylinder of this volume, with $k = h/d = {{ cylinder_height_to_diameter }}$, has $d = [4V/(\pi k)]^{1/3} = {{ cylinder_diameter }}$ and
  $A = \pi dh + 2(\pi d^2/4) = \pi d^2 (k + 0.5) = {{ cylinder_area }}$, so

  $$t/t_0 = ({{ cuboid_area }}/{{ cylinder_area }})^2 = {{ cylinder }}$$
examples:
  - source: A past exam problem, recomputed by a separate script; the published answers agree to within their rounding.
    givens: {cylinder_height_to_diameter: 1, cuboid_sides: [1, 2, 3]}
    answers: {sphere: 1.8982, cube: 1.2331, cylinder: 1.4486}
