title: Load on a roller bearing for a required life
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: bearing-life
givens:
  capacity: {from: 30, to: 80, step: 5, unit: kN}
  speed:
    of: [500, 720, 960, 1440]
    unit: rpm
  life:
    of: [6000, 8000, 10000, 15000]
    unit: hour
let:
  millions: speed * life / (2 * pi * 1000000)
  load: {formula: capacity / millions^0.3, unit: kN}
text: A cylindrical roller bearing with a dynamic capacity of {{ capacity }} runs at {{ speed }}. Its rating life is to be {{ life }}.
ask:
  load:
    prompt: The maximum radial load that it can carry
    unit: kN
    slips:
      - {value: capacity / cbrt(millions), why: The exponent 3 is for ball bearings; a roller bearing has 10/3.}
      - {value: load * 60^0.3, why: 'The speed is in rpm, so the life in hours must be multiplied by 60.'}
      - {value: capacity / sqrt(millions), why: 'The life exponent is 10/3, not 2.'}
      - {value: load / (2 * pi)^0.3, why: 'The life is counted in revolutions, not radians.'}
solution: |
  For $L_h$ hours at $N$ rpm, the life in millions of revolutions is

  $$L = \frac{60NL_h}{10^6} = \frac{60 \times {{ speed|num }} \times {{ life|num }} }{10^6} = {{ millions }}$$
  ---
  For a roller bearing of dynamic capacity $C$ under a load $P$, $L = (C/P)^{10/3}$. Hence

  $$P = \frac{C}{L^{0.3} } = \frac{ {{ capacity|num }} }{ {{ millions }}^{0.3} } = {{ load }}$$
examples:
  - source: Root-finding on the life in seconds.
    givens: {capacity: 60 kN, speed: 500 rpm, life: 10000 hour}
    answers: {load: 10.84 kN}
