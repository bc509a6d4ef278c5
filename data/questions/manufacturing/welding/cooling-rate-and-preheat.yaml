title: Cooling rate of a weld and the preheat needed
exams: [ese, rpsc]
difficulty: hard
level: multi-step
givens:
  voltage: {from: 22, to: 26, step: 2, unit: V}
  current: {from: 160, to: 220, step: 20, unit: A}
  speed: {of: [4, 5, 6], unit: mm/s}
  efficiency: {of: [75, 80], unit: '%'}
  conductivity: {of: [28, 30, 32], unit: W/(m·K)}
  room: 25 °C
  critical: 550 °C
  limit: {of: [25, 30, 35], unit: K/s}
let:
  heat: {formula: efficiency * voltage * current / speed, unit: J/mm}
  rate: {formula: 2 * pi * conductivity * (critical - room)^2 / heat, unit: K/s}
  preheat: {formula: critical - (critical - room) * sqrt(limit / rate), unit: °C}
  slower: {formula: speed * limit / rate, unit: mm/s}
require: [preheat > 90 °C, preheat < 260 °C]
forms: [long]
text: >
  A thick steel plate at {{ room }} is welded at {{ voltage }}, {{ current }} and {{ speed }}, with an arc efficiency of {{ efficiency }}. At the temperature
  $T$, the weld cools at $2\pi k(T - T_0)^2/H$, where $k = {{ conductivity }}$, $T_0$ is the plate's initial temperature and $H$ the net heat input per
  unit length. To avoid cracking, the rate at {{ critical }} must not exceed {{ limit }}.
ask:
  heat:
    prompt: The net heat input
    unit: J/mm
    decimals: 0
  rate:
    prompt: The cooling rate
    unit: K/s
    decimals: 1
    follows: 2 * pi * conductivity * (critical - room)^2 / heat
    slips:
      - {value: rate * efficiency, why: Only part of the arc's power enters the plate.}
      - {value: rate * efficiency^2, why: 'The arc power is multiplied by the efficiency, not divided.'}
      - {value: rate / 2, why: The factor is $2\pi$.}
  preheat:
    prompt: The minimum preheat temperature
    unit: °C
    decimals: 0
    marks: 3
    tolerance: 3
  slower:
    prompt: The maximum speed without preheat
    unit: mm/s
    decimals: 2
    follows: speed * limit / rate
parts:
  - prompt: Explain why fast cooling can crack the heat-affected zone of a steel.
    points:
      - each: 2
        of:
          - {text: 'It turns the austenite into hard, brittle martensite.', terms: [martensite]}
          - {text: Dissolved hydrogen and residual tension then crack it., terms: [hydrogen, stress | tension]}
    answer: >
      Steel next to the weld becomes austenite, which fast cooling turns into brittle martensite. Hydrogen from the arc diffuses into it, and the residual
      tension of shrinkage then cracks it, often hours later.
  - prompt: Calculate the cooling rate at {{ critical }} with no preheat.
    asks: [heat, rate]
  - prompt: Determine the minimum preheat temperature at this speed, and the maximum speed if there is no preheat.
    asks: [preheat, slower]
solution: |
  The net heat input is $H = ({{ efficiency|num }}/100) \times {{ voltage|num }} \times {{ current|num }}/{{ speed|num }} = {{ heat }}$.
  ---
  The weld cools at $2\pi \times {{ conductivity|num }}({{ critical|num }} - {{ room|num }})^2/{{ heat|num('J/m') }} = {{ rate }}$.
  ---
  The rate varies as $(T - T_0)^2$, so $T_0 = {{ critical|num }} - ({{ critical|num }} - {{ room|num }})\sqrt{ {{ limit|num }}/{{ rate|num }} } = {{ preheat }}$.
  ---
  It is also proportional to the speed, so without preheat $v = {{ speed|num }} \times {{ limit|num }}/{{ rate|num }} = {{ slower }}$.
examples:
  - source: Rosenthal's point-source temperature on the weld line, differentiated numerically.
    givens: {voltage: 24 V, current: 200 A, speed: 5 mm/s, efficiency: 80 %, conductivity: 30 W/(m·K), limit: 30 K/s}
    answers: {heat: 768 J/mm, rate: 67.64855 K/s, preheat: 200.3845 °C, slower: 2.217342 mm/s}
