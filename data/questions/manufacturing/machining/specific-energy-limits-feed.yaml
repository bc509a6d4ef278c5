title: Maximum feed within the power of a lathe
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  power: {of: [3, 4, 5.5, 7.5], unit: kW}
  efficiency: {from: 70, to: 85, step: 5, unit: '%'}
  energy: {from: 2, to: 3.2, step: 0.4, unit: J/mm^3}
  speed: {from: 90, to: 180, step: 30, unit: m/min}
  depth: {of: [2, 2.5, 3, 4], unit: mm}
let:
  rate: {formula: power * efficiency / energy, unit: mm^3/s}
  feed: {formula: rate / (speed * depth), unit: mm}
require:
  - feed > 0.12 mm
  - feed < 0.6 mm
  - abs(feed / (0.001 mm) - floor(feed / (0.001 mm)) - 0.5) > 0.01  # No tie in rounding to three decimals.
text: >
  A lathe has a {{ power }} motor and a drive efficiency of {{ efficiency }}. It turns a steel of specific cutting energy {{ energy }} at {{ speed }}, with
  a depth of cut of {{ depth }}.
ask:
  feed:
    prompt: The maximum feed per revolution
    unit: mm
    decimals: 3
    slips:
      - {value: feed / efficiency, why: This uses the full power of the motor; only part of it reaches the cut.}
      - {value: feed / efficiency^2, why: 'The motor''s power is multiplied by the efficiency, not divided.'}
      - {value: feed / 2, why: 'The depth of cut is the radial depth, and is not doubled.'}
      - {value: feed * depth / 1 mm, why: The depth of cut has been left out.}
      - {value: feed / pi, why: The cutting speed already includes the circumference.}
      - {value: feed * (1 - efficiency) / efficiency, why: That uses the power lost in the drive.}
solution: |
  The material removal rate is the power at the tool, $\eta P$, divided by the specific energy $u$:

  $$Q = \frac{\eta P}{u} = \frac{ {{ efficiency|si }} \times {{ power|num('W') }} }{ {{ energy|num }} } = {{ rate }}$$
  ---
  In turning, $Q = Vfd$, for a feed $f$ and a depth $d$. With $V = {{ speed }} = {{ speed|to('mm/s') }}$,

  $$f = \frac{Q}{Vd} = \frac{ {{ rate|num }} }{ {{ speed|num('mm/s') }} \times {{ depth|num }} } = {{ feed }}$$
examples:
  - source: Root search on the cutting force times the speed.
    givens: {power: 4 kW, efficiency: 75 %, energy: 2.4 J/mm^3, speed: 120 m/min, depth: 2.5 mm}
    answers: {feed: 0.25 mm}
