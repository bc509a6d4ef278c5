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
      - {value: amplitude * tuning^2, why: 'This drops the factor $r^2$ from the numerator, as for a force of constant amplitude; here the base moves.'}
      - {value: amplitude / 2, why: 'This halves the result; the reading is already an amplitude, not a peak-to-peak value.'}
      - {value: 'amplitude * tuning^2 / hypot(1, 2 * ratio * tuning)', why: 'This uses the transmissibility, which gives the absolute motion of the mass; the instrument records relative motion.'}
solution: |
  The case moves with the machine, with an amplitude $Y$, and the instrument records the amplitude $Z$ of its mass relative to the case.
  The frequency ratio is $r = f/f_n = {{ frequency|num }}/{{ natural|num }} = {{ tuning }}$. For base excitation,

  $$\frac{Z}{Y} = \frac{r^2}{\sqrt{(1 - r^2)^2 + (2\zeta r)^2}} = \frac{ {{ tuning }}^2}{\sqrt{(1 - {{ tuning }}^2)^2 + (2 \times {{ ratio }} \times {{ tuning }})^2}} = {{ gain }}$$

  The true amplitude is therefore

  $$Y = \frac{ {{ reading|num }} }{ {{ gain }} } = {{ amplitude }}$$
examples:
  - source: The complex absolute response less the motion of the base.
    givens: {natural: 5 Hz, frequency: 13 Hz, ratio: 0.25, reading: 0.8 mm}
    answers: {amplitude: 0.6988 mm}
