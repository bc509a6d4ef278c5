title: Eccentrically loaded bracket on three fillet welds
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: fillet-throat
forms: [long]
givens:
  load: {from: 20, to: 70, step: 5, unit: kN}
  overhang: {of: [125, 150, 175, 200, 250], unit: mm}
  lap: {of: [75, 80, 100, 120], unit: mm}
  depth: {of: [150, 160, 180, 200], unit: mm}
  thickness: {of: [10, 12, 14], unit: mm, exact: true}
  allowable_shear: {of: [75, 80, 90, 95, 100], unit: MPa}
  leg_sizes: {of: [[5, 6, 8, 10, 12, 14, 16]], unit: mm, exact: true}
solver: design.weld_groups.three_fillets
let:
  largest_leg: {formula: thickness - 1.5 mm, unit: mm}
require:
  # Just two legs must serve, however the candidate rounds.
  - round_down(largest_leg, leg_sizes) == next_leg
  - min(abs(leg_sizes / least_leg - 1)) > 0.03
  # The plate itself must be safe in bending.
  - 6 * load * overhang / (thickness * depth^2) < 160 MPa
figure: design.weld_groups.three_fillets
marks: 20
text: |
  A bracket plate {{ thickness }} thick is lapped on the face of a column, as shown. It is held by three fillet welds of one size: a
  vertical weld {{ depth }} long, and two horizontal welds, each {{ lap }} long, that run from it to the edge of the column. A steady
  vertical load of {{ load }} acts in the plane of the welds, {{ overhang }} beyond that edge.

  The welds are effective over their whole length, and the permissible shear stress is {{ allowable_shear }}. The standard leg sizes are
  {{ leg_sizes }}. The leg must be at least 1.5 mm less than the thickness of the plate.
ask:
  centroid: {prompt: The distance of the centroid of the welds from the vertical weld, unit: mm, decimals: 1, marks: 2}
  polar_moment:
    prompt: The polar second moment of the welds about their centroid, per unit throat,
    unit: cm^3
    decimals: 0
    marks: 3
    follows: depth^3 / 12 + depth * centroid^2 + 2 * (lap^3 / 12 + lap * ((lap / 2 - centroid)^2 + depth^2 / 4))
  primary: {prompt: The primary shear force per unit length of weld, unit: N/mm, decimals: 1, marks: 1}
  secondary:
    prompt: The maximum secondary shear force per unit length
    unit: N/mm
    decimals: 0
    marks: 3
    follows: load * (overhang + lap - centroid) * hypot(lap - centroid, depth / 2) / polar_moment
    slips:
      - value: secondary * overhang / eccentricity
        why: The arm of the load is measured from the centroid of the welds, not from the edge of the column.
  resultant:
    prompt: The maximum resultant force per unit length
    unit: N/mm
    decimals: 0
    marks: 3
    follows: sqrt(primary^2 + secondary^2 + 2 * primary * secondary * (lap - centroid) / hypot(lap - centroid, depth / 2))
    slips:
      - value: primary + secondary
        why: The two forces are not parallel, and must be added as vectors.
      - value: hypot(primary, secondary)
        why: The two forces are not at right angles; the secondary force is perpendicular to the radius from the centroid.
      - value: sqrt(primary^2 + secondary^2 - 2 * primary * secondary * cosine)
        why: On the side nearer the load, the vertical part of the secondary force adds to the primary force.
  least_leg:
    prompt: The minimum leg required for strength
    unit: mm
    decimals: 2
    marks: 2
    follows: sqrt(2) * resultant / allowable_shear
    slips: [{value: least_leg / sqrt(2), why: 'That is the throat; the leg is $\sqrt{2}$ times as large.'}]
  leg:
    prompt: A suitable standard leg
    unit: mm
    tolerance: exact
    marks: 1
    follows: round_up(least_leg, leg_sizes)
    also: min(round_up(1.01 * leg, leg_sizes), next_leg)
  stress:
    prompt: The maximum shear stress on the throat of the selected weld
    unit: MPa
    decimals: 1
    marks: 2
    follows: sqrt(2) * resultant / leg
parts:
  - prompt: Explain how the welds resist the load, and identify the most heavily stressed points.
    points:
      - of:
          - {text: The direct load gives a uniform primary shear., terms: [primary | direct, uniform | equally]}
          - {text: The moment gives a secondary shear proportional to the distance from the centroid., terms: [secondary | torsional, centroid]}
          - {text: The free ends of the horizontal welds are the critical points., terms: [ends | tips, horizontal]}
    answer: >
      The load is equivalent to a force through the centroid of the welds and a twisting moment. The force gives a uniform primary shear.
      The moment gives a secondary shear, proportional to the distance from the centroid and perpendicular to that radius. At the free ends of the
      horizontal welds the radius is longest and the two shears are most nearly parallel, so these are the most heavily stressed points.
  - {prompt: Determine the maximum force per unit length of weld., asks: [centroid, polar_moment, primary, secondary, resultant]}
  - {prompt: Select the size of the weld and calculate the maximum shear stress in it., asks: [least_leg, leg, stress]}
solution: |
  **The weld group.** With $b = {{ lap }}$ and $h = {{ depth }}$, its length is $L = 2b + h = {{ total_length }}$. Moments about the vertical weld give

  $$\bar{x} = \frac{2b \times b/2}{L} = \frac{ {{ lap|num }}^2}{ {{ total_length|num }} } = {{ centroid }}$$

  For the polar second moment per unit throat, a weld of length $l$ contributes $l^3/12$ about its own mid-point, plus $l$ times the square
  of the distance from there to the centroid (parallel-axis theorem):

  $$J_u = \frac{h^3}{12} + h\bar{x}^2 + 2\left[\frac{b^3}{12} + b\left(\frac{b}{2} - \bar{x}\right)^2 + \frac{bh^2}{4}\right]$$

  $$J_u = \frac{ {{ depth|num }}^3}{12} + {{ depth|num }} \times {{ centroid|num }}^2 + 2\left[\frac{ {{ lap|num }}^3}{12} + {{ lap|num }}\left(\frac{ {{ lap|num }} }{2} - {{ centroid|num }}\right)^2 + \frac{ {{ lap|num }} \times {{ depth|num }}^2}{4}\right]$$

  That is {{ polar_moment|to('mm^3') }}, or {{ polar_moment }}.

  **Forces per unit length.** The critical points are the free ends of the horizontal welds. They lie $b - \bar{x} = {{ reach }}$ from the
  centroid horizontally and $h/2$ vertically, at a radius $r = \sqrt{ {{ reach|num }}^2 + ({{ depth|num }}/2)^2} = {{ radius }}$. The eccentricity of the load is
  $e = {{ overhang|num }} + {{ reach|num }} = {{ eccentricity }}$. The primary and secondary shear forces per unit length are

  $$f_1 = \frac{P}{L} = \frac{ {{ load|si }} }{ {{ total_length|num }} } = {{ primary }}, \qquad f_2 = \frac{Per}{J_u} = \frac{ {{ load|si }} \times {{ eccentricity|num }} \times {{ radius|num }} }{ {{ polar_moment|num('mm^3') }} } = {{ secondary }}$$

  $f_1$ is vertical and $f_2$ is perpendicular to the radius, so the angle between them has $\cos\theta = {{ reach|num }}/{{ radius|num }} = {{ cosine }}$.

  By the parallelogram law, $f^2 = f_1^2 + f_2^2 + 2f_1f_2\cos\theta$:

  $$f = \sqrt{ {{ primary|num }}^2 + {{ secondary|num }}^2 + 2 \times {{ primary|num }} \times {{ secondary|num }} \times {{ cosine }} } = {{ resultant }}$$
  ---
  **Size.** The force acts on the throat, which is the leg $s$ divided by $\sqrt{2}$:

  $$s = \frac{\sqrt{2}\,f}{\tau} = \frac{\sqrt{2} \times {{ resultant|num }} }{ {{ allowable_shear|num }} } = {{ least_leg }}$$

  The plate allows up to {{ largest_leg }}, so legs of {{ leg }} and {{ next_leg }} both serve. With {{ leg }},

  $$\tau = \frac{\sqrt{2} \times {{ resultant|num }} }{ {{ leg|num }} } = {{ stress }}$$

  (With the {{ next_leg }} leg, which earns the same marks, $\tau = {{ next_stress }}$.)
examples:
  - source: The welds summed as 6,000 short pieces, with the worst point found by search.
    givens: {load: 50 kN, overhang: 150 mm, lap: 120 mm, depth: 180 mm, thickness: 14 mm, allowable_shear: 95 MPa,
      leg_sizes: [5 mm, 6 mm, 8 mm, 10 mm, 12 mm, 14 mm, 16 mm]}
    answers: {centroid: 34.286 mm, polar_moment: 3088.3 cm³, primary: 119.05 N/mm, secondary: 474.31 N/mm,
      resultant: 563.05 N/mm, least_leg: 8.3818 mm, leg: 10 mm, stress: 79.627 MPa}
