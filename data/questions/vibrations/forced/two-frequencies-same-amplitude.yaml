title: Natural frequency from two equal amplitudes
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  low: {from: 6, to: 24, step: 1, unit: Hz}
  high: {from: 30, to: 60, step: 2, unit: Hz}
let:
  natural: sqrt((low^2 + high^2) / 2)
require: [high > 2 * low, high < 5 * low]
text: >
  An undamped spring–mass system is driven by a harmonic force of fixed amplitude. Its steady amplitude is the same at
  {{ low }} as at {{ high }}.
ask:
  natural:
    prompt: The natural frequency
    unit: Hz
    decimals: 1
    slips:
      - {value: (low + high) / 2, why: The amplitude depends on the squares of the frequencies.}
      - {value: sqrt(low * high), why: The geometric mean gives equal velocity amplitudes.}
      - {value: 'hypot(low, high)', why: The sum of the squares is twice the square of the natural frequency.}
      - {value: sqrt((high^2 - low^2) / 2), why: 'The squares are added, since the two responses have opposite signs.'}
      - {value: sqrt(2 * (low^2 + high^2)), why: 'The sum of the squares is divided by 2, not multiplied.'}
solution: |
  The two frequencies must lie on opposite sides of resonance, where the responses have opposite signs. So
  $f_n^2 - f_1^2 = f_2^2 - f_n^2$, and

  $$f_n = \sqrt{\frac{ {{ low|num }}^2 + {{ high|num }}^2}{2}} = {{ natural }}$$
examples:
  - source: Root finding on the difference of the two receptances.
    givens: {low: 22 Hz, high: 54 Hz}
    answers: {natural: 41.231 Hz}
