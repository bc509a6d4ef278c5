title: Time and torque in drilling a through hole
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  diameter: {from: 16, to: 32, step: 2, unit: mm}
  thickness: {from: 25, to: 50, step: 5, unit: mm}
  feed: {from: 0.15, to: 0.3, step: 0.05, unit: mm}
  speed: {from: 200, to: 400, step: 50, unit: rpm}
  overrun: {of: [2, 3, 4], unit: mm}
  energy: {from: 1.6, to: 2.8, step: 0.4, unit: J/mm^3}
let:
  cone: {formula: diameter / 2 / tan(59°), unit: mm}
  time: {formula: (thickness + cone + overrun) / (feed * speed / (2 * pi)), unit: s}
  torque: {formula: energy * feed * diameter^2 / 8, unit: N·m}
text: >
  A twist drill {{ diameter }} in diameter is fed at {{ feed }} per revolution into a solid plate. [[time: The plate is {{ thickness }} thick, the point
  angle is 118° and the speed is {{ speed }}. The feed starts as the point touches, and ends {{ overrun }} after the full diameter breaks through.]] [[torque:
  The specific cutting energy is {{ energy }}.]]
figure: [{use: manufacturing.cutting.drill_point, for: [time]}]
forms: [mcq, nat]
ask:
  time:
    prompt: The drilling time
    unit: s
    decimals: 1
    slips:
      - {value: time * (thickness + overrun) / (thickness + cone + overrun), why: The drill must also travel the height of its cone.}
      - {value: time * (thickness + diameter / 2 * tan(59°) + overrun) / (thickness + cone + overrun), why: 'The radius has been multiplied by $\tan 59°$ instead of being divided by it.'}
      - {value: time * (thickness + 2 * cone + overrun) / (thickness + cone + overrun), why: This counts the cone height twice; it adds to the travel only once.}
      - {value: time / 2, why: 'The feed is given per revolution, not per lip.'}
      - {value: time * thickness / (thickness + cone + overrun), why: The cone and the overrun add to the travel.}
      - {value: 2 * time, why: 'The two lips share the cut, but the drill advances by the whole feed in each revolution.'}
  torque:
    prompt: The torque on the drill at full cut
    unit: N·m
    decimals: 1
    slips:
      - {value: 2 * torque, why: This puts the cutting force at the full radius; on average it acts at half the radius.}
      - {value: torque / 2, why: That is the torque on one lip only; both lips cut.}
      - {value: 2 * pi * torque, why: That is the work done in one revolution.}
      - {value: 4 * torque, why: 'This takes the area of the hole as $\pi D^2$ instead of $\pi D^2/4$.'}
      - {value: torque / 4, why: The radius has been used as the diameter.}
      - {value: torque / pi, why: 'The factor $\pi$ is in both the volume and the work, and cancels.'}
solution: |
  Half the point angle is 59°, so the point adds a cone of height $(D/2)/\tan 59° = {{ diameter|num }}/(2\tan 59°) = {{ cone }}$ to the travel.
  ---
  The travel $L$ is the plate thickness plus the cone height and the overrun. The feed rate is $fN$ mm/min, so in seconds

  $$t = \frac{60L}{fN} = \frac{60({{ thickness|num }} + {{ cone|num }} + {{ overrun|num }})}{ {{ feed|num }} \times {{ speed|num }} } = {{ time }}$$
  ---
  In one revolution the torque $T$ does the work $2\pi T$, and the drill removes the volume $\pi D^2f/4$, where $f$ is the feed. With the specific energy $u$, $2\pi T = u\pi D^2f/4$. So, with 1 J = 1 N·m, $T = ufD^2/8 = {{ energy|num }} \times {{ feed|num }} \times {{ diameter|num }}^2/8 = {{ torque }}$.
examples:
  - source: The travel from the lip length, and the moment of the force integrated along both lips.
    givens: {diameter: 20 mm, thickness: 30 mm, feed: 0.2 mm, speed: 300 rpm, overrun: 3 mm, energy: 2 J/mm^3}
    answers: {time: 39.00861 s, torque: 20 N·m}
