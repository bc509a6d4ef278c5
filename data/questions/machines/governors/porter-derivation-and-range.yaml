title: Derivation for a Porter governor, and its range with friction
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: porter-speed
forms: [long]
givens:
  arm:
    of: [250, 280, 300]
    unit: mm
  ball: {from: 3, to: 6, step: 0.5, unit: kg}
  load: {from: 20, to: 40, step: 5, unit: kg}
  low:
    of: [140, 150, 160]
    unit: mm
  high:
    of: [190, 200]
    unit: mm
  friction:
    of: [15, 20, 25]
    unit: N
let:
  tall: {formula: sqrt(arm^2 - low^2), unit: mm}
  short: {formula: sqrt(arm^2 - high^2), unit: mm}
  slowest: {formula: sqrt(((ball + load) * g - friction) / (ball * tall)), unit: rpm}
  fastest: {formula: sqrt(((ball + load) * g + friction) / (ball * short)), unit: rpm}
  lift: {formula: 2 * (tall - short), unit: mm}
text: The arms and links of a Porter governor are all {{ arm }} long and pivoted on the axis. Each ball has a mass of {{ ball }} and
  the sleeve {{ load }}. The radius of the balls ranges from {{ low }} to {{ high }}. Friction at the sleeve is {{ friction }}. Take
  $g$ = 9.81 m/s².
parts:
  - prompt: Derive the relation between the speed and the height of this governor, including friction $F$.
    points:
      - each: 2
        of:
          - text: Each lower link carries half the sleeve force, so the vertical part of its tension is $(Mg \pm F)/2$.
            terms: [half]
          - text: The vertical part of the tension in an upper arm is then $mg + (Mg \pm F)/2$.
            terms: [upper, tension]
          - text: 'Both slope at $\tan\alpha = r/h$, and their horizontal parts supply the centripetal force: $m\omega^2r = (mg + Mg
              \pm F)r/h$.'
            terms: [centripetal | centrifugal]
          - text: Hence $\omega^2 = (mg + Mg \pm F)/mh$, with the plus sign for a rising sleeve.
            terms: [rising | rises]
    answer: 'Each lower link carries half the sleeve force, so the vertical part of its tension is $(Mg \pm F)/2$. The vertical part
      of the tension in an upper arm is then $mg + (Mg \pm F)/2$. Both slope at $\tan\alpha = r/h$, and their horizontal parts supply
      the centripetal force: $m\omega^2r = (mg + Mg \pm F)r/h$. Hence $\omega^2 = (mg + Mg \pm F)/mh$, with the plus sign for a rising
      sleeve.'
  - prompt: Determine the extreme speeds of its working range.
    asks: [slowest, fastest]
  - prompt: Calculate the lift of the sleeve.
    asks: [lift]
ask:
  slowest:
    prompt: The minimum speed
    unit: rpm
    marks: 4
    slips:
      - with: {friction: -friction}
        why: Friction opposes the fall of the sleeve.
      - with: {load: load / 2}
        why: The central load counts in full.
      - {value: fastest, why: That is the maximum speed.}
  fastest: {prompt: The maximum speed, unit: rpm, marks: 4}
  lift: {prompt: The lift of the sleeve, unit: mm}
solution: |
  At the minimum radius the height is

  $$h_1 = \sqrt{\left({{ arm }} \right)^{2} - \left({{ low }} \right)^{2}} = {{ tall }}$$
  ---
  At the maximum radius the height is

  $$h_2 = \sqrt{\left({{ arm }} \right)^{2} - \left({{ high }} \right)^{2}} = {{ short }}$$
  ---
  At the lowest speed the sleeve is about to fall, so friction acts upwards:

  $$N_1 = \frac{60}{2\pi}\sqrt{\frac{({{ ball|num }} + {{ load|num }}) \times 9.81 - {{ friction|num }} }{ {{ ball|num }} \times {{ tall|si }} }} = {{ slowest }}$$
  ---
  At the highest speed the sleeve is about to rise, so friction acts downwards:

  $$N_2 = \frac{60}{2\pi}\sqrt{\frac{({{ ball|num }} + {{ load|num }}) \times 9.81 + {{ friction|num }} }{ {{ ball|num }} \times {{ short|si }} }} = {{ fastest }}$$
  ---
  The sleeve moves twice as far as the balls rise:

  $$x = 2 \times \left({{ tall }}  - {{ short }} \right) = {{ lift }}$$
examples:
  - source: The potential energy in the rotating frame made stationary numerically.
    givens: {arm: 300 mm, ball: 5.5 kg, load: 35 kg, low: 150 mm, high: 190 mm, friction: 20 N}
    answers: {slowest: 155.17 rpm, fastest: 172.63 rpm, lift: 55.288 mm}
