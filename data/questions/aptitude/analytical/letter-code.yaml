title: Coding a word by shifting its letters
exams: [gate]
difficulty: easy
level: direct
givens:
  sample: {of: [PLANT, FORCE, LIGHT, SPOKE, STEEL, PRESS, DRILL, HINGE, SLOPE]}
  word: {of: [MOTOR, FIELD, SOLID, FLUID, JOINT, NOISE, PRISM, SHEET, GLIDE, STONE]}
  shifts:
    of: [[1, 2, 3, 4, 5], [5, 4, 3, 2, 1], [1, -1, 1, -1, 1], [2, -2, 2, -2, 2], [-1, 1, -1, 1, -1],
      [-2, 2, -2, 2, -2], [1, 2, 1, 2, 1], [2, 3, 2, 3, 2], [-1, -2, -3, -4, -5], [3, -1, 3, -1, 3]]
  slips: {of: [1, 2, 3, 4], length: 2, distinct: true}
solver: aptitude.analytical.shifted_letters
let:
  places: slips + 1
text: In a certain code, {{ sample }} is written as {{ sample_code }}.
pools:
  - prompt: In the same code, {{ word }} is written as
    right: ['{{ code }}']
    wrong:
      - {text: '{{ misses[0] }}', why: 'Letter {{ places[0] }} of the word is moved by the wrong number of places.'}
      - {text: '{{ misses[1] }}', why: 'Letter {{ places[1] }} of the word is moved by the wrong number of places.'}
      - {text: '{{ misses[2] }}', why: 'Letters {{ places[0] }} and {{ places[1] }} of the word are moved by the wrong numbers of places.'}
solution: >
  Compare {{ sample }} with {{ sample_code }} letter by letter. The five letters move along the
  alphabet by {{ shifts }} places. The same moves turn {{ word }} into {{ code }}.
examples:
  - source: Counted along the alphabet, M to N, O to Q, T to W, O to S and R to W.
    givens: {sample: PLANT, word: MOTOR, shifts: [1, 2, 3, 4, 5]}
    answers: {code: NQWSW}
