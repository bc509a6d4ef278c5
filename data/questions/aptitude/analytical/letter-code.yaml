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
  moves: '[shifts[slips[0]], shifts[slips[1]]]'
text: In a certain code, {{ sample }} is written as {{ sample_code }}.
pools:
  - prompt: In the same code, {{ word }} is written as
    right: ['{{ code }}']
    wrong:
      - {text: '{{ misses[0] }}', why: 'Letter {{ places[0] }} is off by one place in the alphabet; its shift must be {% if moves[0] > 0 %}+{% endif %}{{ moves[0] }}.'}
      - {text: '{{ misses[1] }}', why: 'Letter {{ places[1] }} is off by one place in the alphabet; its shift must be {% if moves[1] > 0 %}+{% endif %}{{ moves[1] }}.'}
      - {text: '{{ misses[2] }}', why: 'Letters {% if places[0] < places[1] %}{{ places[0] }} and {{ places[1] }}{% else %}{{ places[1] }} and {{ places[0] }}{% endif %} are each off by one place in the alphabet.'}
solution: |
  Compare {{ sample }} with {{ sample_code }} letter by letter to find the shift in the alphabet at each
  position (+ is forward, − is backward). Then apply the same shifts to {{ word }}.

  | Position | Given code | Shift | Required code |
  |--:|:--|--:|:--|
  {% for shift in shifts %}| {{ loop.index }} | {{ sample[loop.index0] }} → {{ sample_code[loop.index0] }} | {% if shift > 0 %}+{% endif %}{{ shift }} | {{ word[loop.index0] }} → {{ code[loop.index0] }} |
  {% endfor %}
  Hence {{ word }} is written as {{ code }}.
examples:
  - source: Counted along the alphabet, M to N, O to Q, T to W, O to S and R to W.
    givens: {sample: PLANT, word: MOTOR, shifts: [1, 2, 3, 4, 5]}
    answers: {code: NQWSW}
