title: Straightness error from autocollimator readings
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  base: {of: [100, 120, 150, 200], unit: mm}
  readings: {from: 2, to: 24, step: 2, length: 4, distinct: true, exact: true}
let:
  rise: {formula: base * pi / 648000, unit: µm}
  average: mean(readings)
  departures: readings - average
  offsets: cumsum(readings - average)
  worst: max(abs(offsets))
  error: {formula: worst * rise, unit: µm}
require: [worst > 4, max(offsets) < 0.001 or min(offsets) > -0.001]
text: >
  A reflector with a base {{ base }} long is stepped along a guideway, one base length at a time. The slopes of the four steps, read on an autocollimator,
  are {{ readings }} seconds of arc.
ask:
  error:
    prompt: The maximum deviation of the guideway from the line through its ends
    unit: µm
    decimals: 2
    slips:
      - {value: sum(readings) * rise, why: 'That is the rise of the far end, which is tilt and not error.'}
      - {value: (max(readings) - min(readings)) * rise, why: 'The readings are slopes, and must be summed to give heights.'}
      - {value: max(abs(readings - average)) * rise, why: This takes the largest single deviation of slope; the deviations must be accumulated along the guideway.}
      - {value: error / 2, why: 'The readings are already slopes, and are not halved.'}
      - {value: average * rise, why: That is the mean rise of one step.}
      - {value: 2 * error, why: 'The readings are already slopes, and are not doubled.'}
      - {value: error / 4, why: 'The rises of the steps are summed, not averaged.'}
solution: |
  One second of arc is $\pi/(180 \times 3600) = 4.848 \times 10^{-6}$ rad. Over one base length, in µm, it gives a rise of ${{ base|num('µm') }} \times 4.848 \times 10^{-6} = {{ rise }}$.
  ---
  The line through the ends has the mean of the four slopes, {{ average }} seconds. Subtracting it from each reading gives {{ departures }}. The running totals of these, {{ offsets }}, measure the height above that line at the end of each step. The maximum in magnitude is {{ worst }}.
  ---
  So the maximum deviation is ${{ worst }} \times {{ rise|num }} = {{ error }}$.
examples:
  - source: The heights of the five stations, less the line through the first and last.
    givens: {base: 100 mm, readings: [4, 8, 20, 16]}
    answers: {error: 5.817764 µm}
