title: Chip thickness, power and torque in slab milling
exams: [ese, rpsc]
difficulty: hard
level: multi-step
givens:
  diameter: {of: [80, 100, 125], unit: mm}
  teeth: {of: [8, 10, 12], exact: true}
  speed: {from: 80, to: 120, step: 10, unit: rpm}
  table: {from: 100, to: 180, step: 20, unit: mm/min}
  depth: {from: 3, to: 6, step: 1, unit: mm}
  width: {from: 50, to: 80, step: 10, unit: mm}
  energy: {of: [2.5, 3, 3.5], unit: J/mm^3}
let:
  tooth_feed: {formula: table / (teeth * speed / (2 * pi)), unit: mm}
  thickest: {formula: 2 * tooth_feed * sqrt(depth / diameter * (1 - depth / diameter)), unit: µm}
  power: {formula: energy * width * depth * table, unit: W}
  torque: {formula: power / speed, unit: N·m}
forms: [long]
text: >
  A straight-toothed slab mill {{ diameter }} in diameter, with {{ teeth }} teeth, runs at {{ speed }}. It takes a cut {{ depth }} deep and {{ width }}
  wide at a table feed of {{ table }}. The specific cutting energy is {{ energy }}.
ask:
  tooth_feed:
    prompt: The feed per tooth
    unit: mm
    decimals: 4
    marks: 1
  thickest:
    prompt: The maximum uncut chip thickness
    unit: µm
    decimals: 1
    tolerance: 4.5 %
    follows: 2 * tooth_feed * sqrt(depth / diameter * (1 - depth / diameter))
    slips:
      - {value: tooth_feed, why: 'The chip is measured along the radius, not along the feed.'}
      - {value: thickest / 2, why: That is about the mean thickness.}
      - {value: thickest * teeth, why: That uses the feed per revolution.}
  power:
    prompt: The mean cutting power
    unit: W
    decimals: 0
  torque:
    prompt: The mean torque
    unit: N·m
    decimals: 1
    follows: power / speed
parts:
  - prompt: Derive an expression for the maximum uncut chip thickness, and evaluate it.
    asks: [tooth_feed, thickest]
    points:
      - each: 2
        of:
          - {text: 'The paths of successive teeth are taken as circles one tooth feed apart, so the radial thickness is $f_t\sin\theta$.', terms: [circles
                | circular | arcs]}
          - {text: 'The angle of engagement has $\cos\theta = 1 - 2d/D$, so $t_{\max} = 2f_t\sqrt{(d/D)(1 - d/D)}$.', terms: [engagement | contact angle]}
    answer: >
      The feed is slow beside the cutting speed, so successive teeth trace circles one tooth feed $f_t$ apart. At the angle $\theta$ from the lowest point,
      their radial separation is $f_t\sin\theta$. At the full angle of engagement, $\cos\theta = 1 - 2d/D$, so $t_{\max} = 2f_t\sqrt{(d/D)(1 - d/D)}$.
  - prompt: Calculate the mean cutting power and the mean torque on the arbor.
    asks: [power, torque]
  - prompt: Explain two ways in which helical teeth would change the forces.
    points:
      - each: 1.5
        of:
          - {text: 'The teeth enter gradually and overlap, so the force is steadier.', terms: [gradually | overlap | smoother | steadier]}
          - {text: An axial thrust appears., terms: [axial | end thrust]}
    answer: >
      Helical teeth enter gradually and overlap in the cut, so the force is steadier and its peak is lower. They also cause an axial thrust, which the spindle
      bearings must take.
solution: |
  The feed per tooth is ${{ table|num }}/({{ teeth }} \times {{ speed|num }}) = {{ tooth_feed }}$.
  ---
  So $t_{\max} = 2 \times {{ tooth_feed|num }}\sqrt{({{ depth|num }}/{{ diameter|num }})(1 - {{ depth|num }}/{{ diameter|num }})}\text{ mm} = {{ thickest }}$.
  ---
  The power is the specific energy times the removal rate: ${{ energy|num }} \times {{ width|num }} \times {{ depth|num }} \times {{ table|num }}/60 = {{ power }}$.
  ---
  The torque is $60 \times {{ power|num }}/(2\pi \times {{ speed|num }}) = {{ torque }}$.
examples:
  - source: The radial gap between two circles at the surface, and the work done in one revolution.
    givens: {diameter: 100 mm, teeth: 10, speed: 120 rpm, table: 60 mm/min, depth: 4 mm, width: 60 mm, energy: 3 J/mm^3}
    answers: {tooth_feed: 0.05 mm, thickest: 19.59592 µm, power: 720 W, torque: 57.29578 N·m}
