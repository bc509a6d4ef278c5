title: Frequency with one disc from Dunkerley's rule
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
family: dunkerley
givens:
  both: {from: 14, to: 36, step: 1, unit: Hz}
  first: {from: 24, to: 60, step: 1, unit: Hz}
let:
  second: 1 / sqrt(1 / both^2 - 1 / first^2)
require: [first > 1.2 * both, first < 2 * both]
text: >
  A light shaft with two discs has a lowest transverse frequency of {{ both }}. With disc A alone the frequency is
  {{ first }}.
ask:
  second:
    prompt: The frequency with disc B alone, by Dunkerley's rule,
    unit: Hz
    decimals: 1
    slips:
      - {value: 1 / (1 / both - 1 / first), why: 'The reciprocals of the squares add, not those of the frequencies.'}
      - {value: sqrt(first^2 - both^2), why: It is the reciprocals of the squares that add.}
      - {value: 1 / sqrt(1 / both^2 + 1 / first^2), why: The term for disc A is subtracted.}
      - {value: first + both, why: Frequencies do not add.}
      - {value: first - both, why: Frequencies do not subtract.}
solution: |
  By Dunkerley's rule the reciprocals of the squared frequencies add:

  $$\frac{1}{f_B^2} = \frac{1}{ {{ both|num }}^2} - \frac{1}{ {{ first|num }}^2}, \qquad f_B = {{ second }}$$
examples:
  - source: Two masses on one spring, for which the rule is exact.
    givens: {both: 33 Hz, first: 52 Hz}
    answers: {second: 42.7 Hz}
