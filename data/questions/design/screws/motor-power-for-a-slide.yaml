title: Power to drive a slide by a lead screw
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  load: {from: 4, to: 12, step: 1, unit: kN}
  pitch: {from: 5, to: 8, step: 1, unit: mm}
  starts: {from: 2, to: 3, step: 1, exact: true}
  speed: {from: 100, to: 300, step: 50, unit: rpm}
  efficiency: {from: 35, to: 45, step: 5, unit: '%'}
let:
  feed: {formula: starts*pitch*speed/(2*pi), unit: m/s}
  power: {formula: load*feed/efficiency, unit: W}
text: A lead screw of pitch {{ pitch }} with {{ starts }} starts turns at {{ speed }} and drives a slide against an axial
  force of {{ load }}. The overall efficiency of the screw is {{ efficiency }}.
ask:
  power:
    prompt: The power supplied to the screw
    unit: W
    decimals: 0
    slips:
    - {value: power/starts, why: 'The slide moves by the lead in each turn, not by the pitch.'}
    - {value: load*feed*efficiency, why: The output must be divided by the efficiency.}
    - {value: power*starts, why: The number of starts was applied twice.}
    - {value: power*2*pi, why: 'The lead is the advance for each turn, not for each radian.'}
    - {value: load*feed/(1 - efficiency), why: The share that is lost was used as the efficiency.}
solution: |
  The slide advances one lead in each turn: $v = {{ starts }} \times {{ pitch|si }} \times {{ speed|num }}/60 = {{ feed }}$. So $P = Fv/\eta = {{ load|si }} \times {{ feed|si }}/{{ efficiency|si }} = {{ power }}$.
examples:
- source: The input torque times the angular speed.
  givens: {load: 4 kN, pitch: 5 mm, starts: 2, speed: 100 rpm, efficiency: 35 %}
  answers: {power: 190.476 W}
