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
      - {value: max(abs(readings - average)) * rise, why: The departures of the slopes accumulate.}
      - {value: error / 2, why: 'The readings are already slopes, and are not halved.'}
      - {value: average * rise, why: That is the mean rise of one step.}
      - {value: 2 * error, why: 'The readings are already slopes, and are not doubled.'}
      - {value: error / 4, why: 'The rises of the steps are summed, not averaged.'}
solution: |
  One second of arc over one step is a rise of ${{ base|num('µm') }} \times 4.848 \times 10^{-6} = {{ rise }}$.
  ---
  The end-point line has the mean slope, {{ average }} seconds. Subtracting it from each reading and summing in turn gives {{ offsets }}, of which the largest in magnitude is {{ worst }}.
  ---
  So the deviation is ${{ worst }} \times {{ rise|num }} = {{ error }}$.
examples:
  - source: The heights of the five stations, less the line through the first and last.
    givens: {base: 100 mm, readings: [4, 8, 20, 16]}
    answers: {error: 5.817764 µm}
