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
      - {value: (low + high) / 2, why: 'This is the mean of the frequencies; the amplitude depends on their squares, so it is the squares that are averaged.'}
      - {value: sqrt(low * high), why: 'The geometric mean would apply if the amplitudes of velocity, not of displacement, were equal.'}
      - {value: 'hypot(low, high)', why: 'This omits the division by 2; the sum of the squares is $2f_n^2$.'}
      - {value: sqrt((high^2 - low^2) / 2), why: 'This subtracts the squares; the two responses have opposite signs, so the squares add.'}
      - {value: sqrt(2 * (low^2 + high^2)), why: 'The sum of the squares is divided by 2, not multiplied.'}
solution: |
  The amplitude at a frequency $f$ is $X = (F_0/k)/|1 - f^2/f_n^2|$. It can be the same at two frequencies only if they lie on
  opposite sides of resonance, with $1 - f_1^2/f_n^2 = f_2^2/f_n^2 - 1$. Hence $2f_n^2 = f_1^2 + f_2^2$, and

  $$f_n = \sqrt{\frac{f_1^2 + f_2^2}{2}} = \sqrt{\frac{ {{ low|num }}^2 + {{ high|num }}^2}{2}} = {{ natural }}$$
examples:
  - source: Root finding on the difference of the two receptances.
    givens: {low: 22 Hz, high: 54 Hz}
    answers: {natural: 41.231 Hz}
