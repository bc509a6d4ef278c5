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
text: A lead screw of pitch {{ pitch }} with {{ starts }} starts rotates at {{ speed }} and drives a slide against an axial
  force of {{ load }}. The overall efficiency of the screw is {{ efficiency }}.
ask:
  power:
    prompt: The power supplied to the screw
    unit: W
    decimals: 0
    slips:
    - {value: power/starts, why: 'The slide moves by the lead in each turn, not by the pitch.'}
    - {value: load*feed*efficiency, why: 'This multiplies the output power by the efficiency; the input is the output divided by it.'}
    - {value: power*starts, why: 'This multiplies by the number of starts twice; the lead is the pitch times that number.'}
    - {value: power*2*pi, why: 'The lead is the advance for each turn, not for each radian.'}
    - {value: load*feed/(1 - efficiency), why: 'This divides by $1 - \eta$, the fraction lost, in place of the efficiency $\eta$.'}
solution: |
  In each revolution the slide advances by the lead, which is the number of starts $n$ times the pitch $p$. Its speed is

  $$v = \frac{npN}{60} = \frac{ {{ starts }} \times {{ pitch|si }} \times {{ speed|num }} }{60} = {{ feed }}$$

  The useful power is $Fv$, so the power supplied is

  $$P = \frac{Fv}{\eta} = \frac{ {{ load|si }} \times {{ feed|si }} }{ {{ efficiency|si }} } = {{ power }}$$
examples:
- source: The input torque times the angular speed.
  givens: {load: 4 kN, pitch: 5 mm, starts: 2, speed: 100 rpm, efficiency: 35 %}
  answers: {power: 190.476 W}
