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
      - {value: sqrt(first^2 - both^2), why: 'This subtracts the squares of the frequencies; the rule uses the reciprocals of the squares.'}
      - {value: 1 / sqrt(1 / both^2 + 1 / first^2), why: 'This adds $1/f_A^2$ to $1/f^2$; it must be subtracted to leave the term for disc B.'}
      - {value: first + both, why: 'This adds the two frequencies; the rule combines the reciprocals of their squares.'}
      - {value: first - both, why: 'This subtracts the two frequencies; the rule combines the reciprocals of their squares.'}
solution: |
  By Dunkerley's rule, the frequency $f$ with both discs is related to those with each disc alone by $1/f^2 = 1/f_A^2 + 1/f_B^2$. Hence

  $$f_B = \left(\frac{1}{f^2} - \frac{1}{f_A^2}\right)^{-1/2} = \left(\frac{1}{ {{ both|num }}^2} - \frac{1}{ {{ first|num }}^2}\right)^{-1/2} = {{ second }}$$
examples:
  - source: Two masses on one spring, for which the rule is exact.
    givens: {both: 33 Hz, first: 52 Hz}
    answers: {second: 42.7 Hz}
