title: Encoder frequency on one axis of a sloping cut
exams: [gate, ese]
difficulty: medium
level: multi-step
family: axis-pulses
givens:
  x0: {from: 10, to: 30, step: 10, exact: true}
  y0: {from: 10, to: 30, step: 10, exact: true}
  x1: {from: 70, to: 130, step: 20, exact: true}
  y1: {from: 60, to: 120, step: 20, exact: true}
  feed: {from: 240, to: 600, step: 120, unit: mm/min}
  lead: {of: [4, 5, 6], unit: mm}
  reduction: {of: [2, 3, 4], exact: true}
  pulses: {of: [200, 250, 500], exact: true}
let:
  length: hypot(x1 - x0, y1 - y0)
  axis_feed: {formula: feed * (x1 - x0) / length, unit: mm/min}
  frequency: {formula: axis_feed / lead * reduction * pulses, unit: Hz}
text: >
  A CNC table makes a straight cut from $({{ x0 }}, {{ y0 }})$ to $({{ x1 }}, {{ y1 }})$, in mm, at a feed of {{ feed }}. Each axis has a screw of lead
  {{ lead }}, driven through a {{ reduction }} : 1 speed reduction. An encoder on each motor shaft gives {{ pulses }} pulses per revolution.
ask:
  frequency:
    prompt: The pulse frequency from the $x$-axis encoder
    unit: Hz
    decimals: 0
    slips:
      - {value: frequency * feed / axis_feed, why: 'The programmed feed is along the path, not along the axis.'}
      - {value: frequency * (y1 - y0) / (x1 - x0), why: That is the frequency on the $y$ axis.}
      - {value: frequency * reduction, why: The reduction ratio has been applied twice.}
      - {value: frequency / reduction, why: 'The encoder is on the motor, which turns faster than the screw.'}
      - {value: frequency * (feed / axis_feed)^2, why: 'The feed is multiplied by the direction cosine, not divided.'}
solution: |
  The programmed feed $F$ is along the path, whose length is

  $$L = \sqrt{({{ x1 }} - {{ x0 }})^2 + ({{ y1 }} - {{ y0 }})^2} = {{ length }}\ \text{mm}$$

  Its component along the $x$ axis is $F_x = F\,\Delta x/L = {{ feed|num }}({{ x1 }} - {{ x0 }})/{{ length }} = {{ axis_feed }}$.
  ---
  The screw turns once for each lead $p$, the motor turns $r = {{ reduction }}$ times as fast, and the encoder gives $n$ pulses per revolution. With 60 s in a minute,

  $$f = \frac{F_x}{60p}\,rn = \frac{ {{ axis_feed|num }} }{60 \times {{ lead|num }} } \times {{ reduction }} \times {{ pulses }} = {{ frequency }}$$
examples:
  - source: The whole count of pulses divided by the duration of the cut.
    givens: {x0: 10, y0: 20, x1: 90, y1: 80, feed: 360 mm/min, lead: 5 mm, reduction: 3, pulses: 200}
    answers: {frequency: 576 Hz}
