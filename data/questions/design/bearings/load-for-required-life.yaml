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
    prompt: The maximum radial load
    unit: kN
    slips:
      - {value: capacity / cbrt(millions), why: The exponent 3 is for ball bearings.}
      - {value: load * 60^0.3, why: The hours were not turned into minutes.}
      - {value: capacity / sqrt(millions), why: 'The life exponent is 10/3, not 2.'}
      - {value: load / (2 * pi)^0.3, why: 'The life is counted in revolutions, not radians.'}
solution: |
  The life in millions of revolutions is

  $$L = \frac{60 \times {{ speed|num }} \times {{ life|num }} }{10^6} = {{ millions }}$$
  ---
  For a roller bearing $L = (C/P)^{10/3}$:

  $$P = \frac{ {{ capacity }} }{\left({{ millions }} \right)^{0.3}} = {{ load }}$$
examples:
  - source: Root-finding on the life in seconds.
    givens: {capacity: 60 kN, speed: 500 rpm, life: 10000 hour}
    answers: {load: 10.84 kN}
