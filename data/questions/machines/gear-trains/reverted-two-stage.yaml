title: Teeth and centre distance of a coaxial reducer
exams: [gate, ese]
difficulty: medium
level: direct
family: reverted-train
givens:
  modules:
    rows:
      - {first_module: 1.5 mm, second_module: 2 mm}
      - {first_module: 2 mm, second_module: 2.5 mm}
      - {first_module: 2 mm, second_module: 3 mm}
      - {first_module: 2.5 mm, second_module: 3 mm}
      - {first_module: 3 mm, second_module: 4 mm}
      - {first_module: 4 mm, second_module: 5 mm}
      - {first_module: 4 mm, second_module: 6 mm}
      - {first_module: 5 mm, second_module: 6 mm}
    exact: true
  first_ratio: {of: [2.5, 3, 3.5, 4, 5], exact: true}
  last_ratio: {of: [2, 2.5, 3, 3.5, 4], exact: true}
  overall_ratio: {formula: first_ratio * last_ratio, exact: true}
  z3: {of: [15, 16, 18, 20, 21, 24, 25, 28, 30], exact: true}
  z1: {formula: second_module * z3 * (1 + last_ratio) / (first_module * (1 + first_ratio)), step: 1, exact: true}
unprinted: [last_ratio]
solver: machines.gear_trains.reverted_stages
# With equal ratios, taking the wrong stage's would still earn the marks.
require: [15 <= z1 <= 36, first_ratio != last_ratio]
text: >
  A two-stage spur reducer with coaxial input and output shafts has an overall ratio of
  {{ overall_ratio }} : 1. In the first stage, of ratio {{ first_ratio }} : 1 [[long: and module {{ first_module }}]], pinion 1
  [[z2: with {{ z1 }} teeth]] drives gear 2. In the second stage[[centre_distance: , of module {{ second_module }},]] pinion 3 with {{ z3 }}
  teeth drives gear 4. Gear 2 and pinion 3 are keyed to the same countershaft.
ask:
  z2: {prompt: The number of teeth on gear 2, marks: 1}
  z4:
    prompt: The number of teeth on gear 4
    options_between: [z3, 100 * z4]
    slips:
      - value: round_to(first_ratio * z3, 1)
        why: The given stage ratio belongs to the first stage; the second has the overall ratio divided by it.
      - value: round_to(z3 * (1 + second_ratio), 1)
        why: That is the sum of the teeth on pinion 3 and gear 4, not the teeth on gear 4 alone.
      - value: round_to(overall_ratio * z3, 1)
        why: The second stage gives only part of the overall ratio.
      - value: round_to((overall_ratio - first_ratio) * z3, 1)
        why: Stage ratios multiply; they do not add.
  centre_distance:
    prompt: The centre distance of the second stage
    unit: mm
    decimals: 1
    follows: second_module * (z3 + z4) / 2
    slips:
      - value: second_module * z3 * (1 + first_ratio) / 2
        why: The given stage ratio belongs to the first stage, not to the second.
      - value: second_module * z4 / 2
        why: That is the pitch radius of gear 4 alone; that of pinion 3 must be added.
      - value: second_module * z3 * (1 + overall_ratio) / 2
        why: This gives the second stage the whole of the overall ratio; the first stage provides part of it.
      - value: second_module * z3 / 2
        why: That is the pitch radius of pinion 3 alone; that of gear 4 must be added.
      - value: 2 * centre_distance
        why: That is the sum of the pitch diameters; the centre distance is half of it.
      - value: second_module * (z4 - z3) / 2
        why: This subtracts the pitch radii; in an external mesh they are added.
parts:
  - Determine the numbers of teeth on gears 2 and 4, and the centre distance.
solution: |
  The ratio of a stage is the teeth of the gear over those of the pinion, so the first stage gives $z_2 = {{ first_ratio }} \times {{ z1 }} = {{ z2 }}$.
  ---
  The ratios of the stages multiply to give the overall ratio, so that of the second is
  ${{ overall_ratio }}/{{ first_ratio }} = {{ second_ratio }}$. This is $z_4/z_3$, so

  $$z_4 = {{ second_ratio }} \times {{ z3 }} = {{ z4 }}$$
  ---
  The centre distance is the sum of the two pitch radii:

  $$C = \frac{m_2(z_3 + z_4)}{2} = \frac{ {{ second_module|num }}({{ z3 }} + {{ z4 }})}{2} = {{ centre_distance|to('mm', 5) }}$$
  --- long
  The shafts are coaxial, so the first stage must have the same centre distance: ${{ first_module|num }}({{ z1 }} + {{ z2 }})/2 = {{ centre_distance|to('mm', 5) }}$.
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {overall_ratio: 12, first_ratio: 4, z1: 16, z3: 15, first_module: 3 mm, second_module: 4 mm}
    answers: {z2: 64, z4: 45, centre_distance: 120 mm}
