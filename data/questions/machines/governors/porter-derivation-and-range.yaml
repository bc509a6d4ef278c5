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
text: >
  The arms and links of a Porter governor are all {{ arm }} long and pivoted on the axis. Each ball has a mass
  of {{ ball }}, and the sleeve with its load has a mass of {{ load }}. The radius of rotation of the balls ranges
  from {{ low }} to {{ high }}. The friction at the sleeve is equivalent to a force of {{ friction }}. Take $g$ = 9.81 m/s².
parts:
  - prompt: Derive the relation between the speed and the height of this governor, allowing for a friction force $F$ at the sleeve.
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
    answer: |
      Let $m$ be the mass of a ball, $M$ that of the sleeve, $r$ the radius of rotation and $h$ the height. The arms
      and links are equal, so both make the same angle $\alpha$ with the axis, where $\tan\alpha = r/h$.

      Friction opposes the motion of the sleeve, so the downward force on it is $Mg + F$ when it is rising and
      $Mg - F$ when it is falling. Each lower link, with tension $T_2$, carries half of this force:

      $$T_2\cos\alpha = \frac{Mg \pm F}{2}$$

      The tension $T_1$ in the upper arm supports the ball and the pull of the link:

      $$T_1\cos\alpha = mg + T_2\cos\alpha = mg + \frac{Mg \pm F}{2}$$

      The horizontal components of the two tensions balance the centrifugal force on the ball:

      $$m\omega^2r = (T_1 + T_2)\sin\alpha = (mg + Mg \pm F)\tan\alpha = (mg + Mg \pm F)\frac{r}{h}$$

      Cancelling $r$, with the plus sign for a rising sleeve and the minus sign for a falling one,

      $$\omega^2 = \frac{(m + M)g \pm F}{mh}$$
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
  With arms of length $l$, the height at the minimum radius is

  $$h_1 = \sqrt{l^2 - r_1^2} = \sqrt{ {{ arm|num }}^2 - {{ low|num }}^2} = {{ tall }}$$
  ---
  At the maximum radius the height is

  $$h_2 = \sqrt{l^2 - r_2^2} = \sqrt{ {{ arm|num }}^2 - {{ high|num }}^2} = {{ short }}$$
  ---
  The minimum speed occurs as the sleeve falls to its lowest position, with friction acting upwards:

  $$N_1 = \frac{60}{2\pi}\sqrt{\frac{(m + M)g - F}{mh_1}} = \frac{60}{2\pi}\sqrt{\frac{({{ ball|num }} + {{ load|num }}) \times 9.81 - {{ friction|num }} }{ {{ ball|num }} \times {{ tall|si }} }} = {{ slowest }}$$
  ---
  The maximum speed occurs as the sleeve rises to its highest position, with friction acting downwards:

  $$N_2 = \frac{60}{2\pi}\sqrt{\frac{(m + M)g + F}{mh_2}} = \frac{60}{2\pi}\sqrt{\frac{({{ ball|num }} + {{ load|num }}) \times 9.81 + {{ friction|num }} }{ {{ ball|num }} \times {{ short|si }} }} = {{ fastest }}$$
  ---
  Since the arms and links are equal, the sleeve is at a depth $2h$ below the top pivot, and its lift is

  $$x = 2(h_1 - h_2) = 2 \times ({{ tall|num }} - {{ short|num }}) = {{ lift }}$$
examples:
  - source: The potential energy in the rotating frame made stationary numerically.
    givens: {arm: 300 mm, ball: 5.5 kg, load: 35 kg, low: 150 mm, high: 190 mm, friction: 20 N}
    answers: {slowest: 155.17 rpm, fastest: 172.63 rpm, lift: 55.288 mm}
