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
    follows: critical - (critical - room) * sqrt(limit / rate)
  slower:
    prompt: The maximum speed without preheat
    unit: mm/s
    marks: 3
    decimals: 2
    follows: speed * limit / rate
parts:
  - prompt: Explain why fast cooling can crack the heat-affected zone of a steel.
    points:
      - each: 2
        of:
          - {text: 'It turns the austenite into hard, brittle martensite.', terms: [martensite]}
          - {text: Dissolved hydrogen and residual tension then crack it., terms: [hydrogen, stress | tension]}
    answer: |
      The steel next to the weld is heated above its upper critical temperature and becomes coarse-grained austenite. If it cools faster than the critical rate, it transforms to hard, brittle martensite. Hydrogen, from moisture in the arc, dissolves in the weld pool and diffuses into this zone. The contraction of the weld leaves a residual tensile stress there. These three together cause cold cracking, often hours after welding.
  - prompt: Calculate the net heat input per unit length, and the cooling rate at {{ critical }} with no preheat.
    asks: [heat, rate]
  - prompt: Determine the minimum preheat temperature at this speed, and the maximum speed if there is no preheat.
    asks: [preheat, slower]
  - prompt: Define the carbon equivalent of a steel and explain its use. State two measures, other than those calculated above, that prevent such cracks.
    points:
      - each: 1.5
        of:
          - {text: 'The carbon equivalent adds the alloying elements to the carbon, each weighted by its effect on hardenability.', terms: [hardenability | Mn | manganese]}
          - {text: 'Above about 0.4, a steel needs precautions such as preheat.', terms: [0.4 | 0.45 | weldability]}
      - each: 1.5
        take: 2
        of:
          - {text: Low restraint of the joint reduces the residual stress., terms: [restraint | sequence]}
          - {text: An austenitic filler keeps the hydrogen in the weld metal., terms: [austenitic]}
          - {text: 'Dry, low-hydrogen electrodes are used.', terms: [low-hydrogen | low hydrogen | baked]}
          - {text: Post-weld heating releases hydrogen and relieves stress., terms: [post-weld | post weld | postheat | stress relief | relieves]}
    answer: |
      The carbon equivalent expresses the effect of all the alloying elements on hardenability as an equivalent percentage of carbon. A common formula, in mass per cent, is

      $$\text{CE} = \text{C} + \frac{\text{Mn} }{6} + \frac{\text{Cr} + \text{Mo} + \text{V} }{5} + \frac{\text{Ni} + \text{Cu} }{15}$$

      It is a measure of weldability: above about 0.4, martensite forms readily and precautions are needed.

      Any two of these measures also prevent cracks:

      - Baked, low-hydrogen electrodes on clean, dry plates keep hydrogen out of the weld.
      - Post-weld heating lets the hydrogen diffuse out and relieves the residual stress.
      - A joint design and welding sequence with low restraint reduce the residual stress.
      - An austenitic filler holds the hydrogen in the weld metal, away from the heat-affected zone.
solution: |
  The net heat input is the arc power that enters the plate, divided by the travel speed: $H = \eta VI/v = ({{ efficiency|num }}/100) \times {{ voltage|num }} \times {{ current|num }}/{{ speed|num }} = {{ heat }}$.
  ---
  With $H$ in J/m, the cooling rate is

  $$R = \frac{2\pi k(T - T_0)^2}{H} = \frac{2\pi \times {{ conductivity|num }}({{ critical|num }} - {{ room|num }})^2}{ {{ heat|num('J/m') }} } = {{ rate }}$$
  ---
  At the same heat input, the rate varies as $(T - T_0)^2$. To lower it to the limit $R_c$, the preheat temperature $T_p$ must satisfy $(T - T_p)^2/(T - T_0)^2 = R_c/R$, so

  $$T_p = {{ critical|num }} - ({{ critical|num }} - {{ room|num }})\sqrt{ {{ limit|num }}/{{ rate|num }} } = {{ preheat }}$$
  ---
  Since $H \propto 1/v$, the rate is proportional to the speed. So without preheat, $v_{\max} = vR_c/R = {{ speed|num }} \times {{ limit|num }}/{{ rate|num }} = {{ slower }}$.
examples:
  - source: Rosenthal's point-source temperature on the weld line, differentiated numerically.
    givens: {voltage: 24 V, current: 200 A, speed: 5 mm/s, efficiency: 80 %, conductivity: 30 W/(m·K), limit: 30 K/s}
    answers: {heat: 768 J/mm, rate: 67.64855 K/s, preheat: 200.3845 °C, slower: 2.217342 mm/s}
