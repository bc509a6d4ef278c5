title: Chip thickness, power and torque in slab milling
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: milling-chip-thickness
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
  A straight-toothed slab milling cutter {{ diameter }} in diameter, with {{ teeth }} teeth, rotates at {{ speed }}. It takes a cut {{ depth }} deep and {{ width }}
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
  - prompt: Derive an expression for the maximum uncut chip thickness. Calculate the feed per tooth and this thickness.
    asks: [tooth_feed, thickest]
    points:
      - each: 2
        of:
          - {text: 'The paths of successive teeth are taken as circles one tooth feed apart, so the radial thickness is $f_t\sin\theta$.', terms: [circles
                | circular | arcs]}
          - {text: 'The angle of engagement has $\cos\theta = 1 - 2d/D$, so $t_{\max} = 2f_t\sqrt{(d/D)(1 - d/D)}$.', terms: [engagement | contact angle]}
    answer: |
      The table feed is small compared with the cutting speed, so the paths of successive teeth may be taken as circles of diameter $D$, one feed per tooth $f_t$ apart. At an angle $\theta$ from the lowest point of the cutter, the uncut chip thickness is the component of $f_t$ along the radius, $t = f_t\sin\theta$.

      It is a maximum at the full angle of engagement $\theta_m$. For a depth of cut $d$,

      $$\cos\theta_m = \frac{D/2 - d}{D/2} = 1 - \frac{2d}{D}, \qquad \sin\theta_m = \sqrt{1 - \cos^2\theta_m} = 2\sqrt{\frac{d}{D}\left(1 - \frac{d}{D}\right)}$$

      $$t_{\max} = 2f_t\sqrt{\frac{d}{D}\left(1 - \frac{d}{D}\right)}$$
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
  - prompt: Compare up milling and down milling with respect to chip formation, the force on the work, and the requirements of the machine.
    points:
      - each: 1.5
        of:
          - {text: The chip thickness starts from zero in up milling and from its maximum in down milling., terms: [zero | thin]}
          - {text: Up milling tends to lift the work; down milling presses it on the table., terms: [lift | lifts]}
          - {text: Down milling needs a feed drive free of backlash., terms: [backlash]}
    answer: |
      - **Chip formation.** In up milling the teeth move against the feed, and the chip thickness grows from zero, so each tooth rubs before it cuts. In down milling the teeth move with the feed and start at the maximum thickness, which gives less rubbing and a better finish.
      - **Force on the work.** Up milling tends to lift the work, which must be clamped firmly. Down milling presses it on to the table.
      - **Machine.** In down milling the cutter pulls the table forwards, so a backlash eliminator is needed. In up milling the force opposes the feed and keeps the screw and nut in contact.
solution: |
  With a table feed $v$ and $Z$ teeth at $N$ rpm, $f_t = v/(ZN) = {{ table|num }}/({{ teeth }} \times {{ speed|num }}) = {{ tooth_feed }}$.
  ---
  So $t_{\max} = 2 \times {{ tooth_feed|num }}\sqrt{({{ depth|num }}/{{ diameter|num }})(1 - {{ depth|num }}/{{ diameter|num }})}\text{ mm} = {{ thickest }}$.
  ---
  The power is the specific energy $u$ times the volume removed per second. For a width of cut $b$,

  $$P = \frac{ubdv}{60} = \frac{ {{ energy|num }} \times {{ width|num }} \times {{ depth|num }} \times {{ table|num }} }{60} = {{ power }}$$
  ---
  The mean torque is $T = 60P/(2\pi N) = 60 \times {{ power|num }}/(2\pi \times {{ speed|num }}) = {{ torque }}$.
examples:
  - source: The radial gap between two circles at the surface, and the work done in one revolution.
    givens: {diameter: 100 mm, teeth: 10, speed: 120 rpm, table: 60 mm/min, depth: 4 mm, width: 60 mm, energy: 3 J/mm^3}
    answers: {tooth_feed: 0.05 mm, thickest: 19.59592 µm, power: 720 W, torque: 57.29578 N·m}
