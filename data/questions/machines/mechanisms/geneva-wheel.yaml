title: Greatest speed of a Geneva wheel
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  slots:
    of: [4, 5, 6]
    exact: true
  distance: {from: 100, to: 200, step: 10, unit: mm}
  speed: {from: 30, to: 120, step: 10, unit: rpm}
let:
  half: {formula: pi / slots, unit: degree}
  crank: {formula: distance * sin(half), unit: mm}
  peak: {formula: speed * crank / (distance - crank), unit: rpm}
  ratio: (slots - 2) / (slots + 2)
spare: [distance]
text: The external Geneva wheel shown has {{ slots }} slots, which the pin enters without shock. The crank turns uniformly at {{ speed
  }}.
figure: machines.linkages.geneva
parts:
  - prompt: Determine the crank radius, the maximum speed of the wheel, and the ratio of its times of motion and dwell.
    asks: [crank, peak, ratio]
ask:
  crank: {prompt: The radius of the crank, unit: mm}
  peak:
    prompt: The maximum speed of the wheel
    unit: rpm
    slips:
      - {value: speed / slots, why: That is the mean speed over a whole cycle.}
      - {value: speed * crank / distance, why: 'The pin is then $c - r$ from the wheel''s centre, not $c$.'}
      - {value: 2 * speed / (slots - 2), why: That is the mean speed while the wheel moves.}
      - {value: speed * crank / (distance + crank), why: That holds for an internal Geneva drive.}
      - {value: speed * distance / (distance - crank), why: That is the speed of the wheel relative to the crank.}
  ratio: {prompt: The ratio of the time of motion to the time of dwell}
solution: |
  Half the angle between two slots is

  $$\beta = \frac{180°}{ {{ slots|num }} } = {{ half }}$$
  ---
  For entry without shock, the crank is perpendicular to the slot:

  $$r = {{ distance }}  \times \sin\left({{ half }} \right) = {{ crank }}$$
  ---
  The wheel is fastest when the pin crosses the line of centres, where pin and slot have the same velocity:

  $$N_{max} = \frac{ {{ speed }}  \times {{ crank }} }{ {{ distance }}  - {{ crank }} } = {{ peak }}$$
  ---
  The wheel moves while the crank turns through $180° - 360°/n$, and dwells for the rest:

  $$\frac{t_m}{t_d} = \frac{n - 2}{n + 2} = \frac{ {{ slots }}  - 2}{ {{ slots }}  + 2} = {{ ratio }}$$
examples:
  - source: The slot's angle swept and differentiated numerically, with the crank found by root-finding.
    givens: {slots: 6, distance: 190 mm, speed: 100 rpm}
    answers: {crank: 95 mm, peak: 100 rpm, ratio: 0.49998}
