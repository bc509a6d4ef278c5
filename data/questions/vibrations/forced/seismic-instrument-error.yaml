title: True amplitude from a vibrometer reading
exams: [ese, rpsc]
difficulty: medium
level: direct
givens:
  natural: {of: [4, 5, 6], unit: Hz}
  frequency: {from: 9, to: 14, step: 1, unit: Hz}
  ratio: {of: [0.1, 0.15, 0.2, 0.25]}
  reading: {from: 0.8, to: 2.4, step: 0.2, unit: mm}
let:
  tuning: frequency / natural
  gain: tuning^2 / hypot(1 - tuning^2, 2 * ratio * tuning)
  amplitude: reading / gain
text: >
  A vibrometer has an undamped natural frequency of {{ natural }} and a damping ratio of {{ ratio }}. On a machine
  that vibrates at {{ frequency }}, its mass moves with an amplitude of {{ reading }} relative to its case.
ask:
  amplitude:
    prompt: The true amplitude of the machine
    unit: mm
    decimals: 3
    slips:
      - {value: reading, why: The reading is the true amplitude only far above the natural frequency.}
      - {value: reading * gain, why: 'The reading is divided by the response ratio, not multiplied.'}
      - {value: amplitude * tuning^2, why: That uses the magnification factor of a fixed force.}
      - {value: amplitude / 2, why: 'The reading is already an amplitude, not a movement from peak to peak.'}
      - {value: 'amplitude * tuning^2 / hypot(1, 2 * ratio * tuning)', why: 'The instrument records relative motion, not the absolute motion of its mass.'}
solution: |
  The instrument records the relative motion $Z$. With $r = {{ frequency|num }}/{{ natural|num }} = {{ tuning }}$,

  $$\frac{Z}{Y} = \frac{r^2}{\sqrt{(1 - r^2)^2 + (2\zeta r)^2}} = {{ gain }}, \qquad Y = \frac{ {{ reading|num }} }{ {{ gain }} } = {{ amplitude }}$$
examples:
  - source: The complex absolute response less the motion of the base.
    givens: {natural: 5 Hz, frequency: 13 Hz, ratio: 0.25, reading: 0.8 mm}
    answers: {amplitude: 0.6988 mm}
