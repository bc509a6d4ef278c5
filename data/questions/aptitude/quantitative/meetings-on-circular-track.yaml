title: Number of meeting points on a circular track
exams: [gate]
difficulty: medium
level: insight
givens:
  ratio:
    exact: true
    rows:
      - {a: 5, b: 2}
      - {a: 5, b: 3}
      - {a: 7, b: 2}
      - {a: 7, b: 3}
      - {a: 7, b: 4}
      - {a: 7, b: 5}
      - {a: 8, b: 3}
      - {a: 8, b: 5}
      - {a: 9, b: 4}
      - {a: 9, b: 5}
      - {a: 9, b: 7}
      - {a: 10, b: 3}
      - {a: 10, b: 7}
      - {a: 11, b: 7}
  k: {of: [2, 3, 4], exact: true}
  way: {of: [the same direction, opposite directions]}
  track: {from: 600, to: 1500, step: 300, exact: true}
unprinted: [a, b, k]
spare: [track]
let:
  fast: a * k
  slow: b * k
  points: a - b if way == 'the same direction' else a + b
text: |
  Two cyclists start together from one point of a circular track {{ track }} m long. They keep riding
  in {{ way }}, at constant speeds of {{ fast }} km/h and {{ slow }} km/h.
ask:
  points:
    prompt: The number of distinct points of the track at which they meet
    tolerance: exact
    options_between: ['0', 12 * points]
    slips:
      - value: a + b if way == 'the same direction' else a - b
        why: That holds when they ride in {% if way == 'the same direction' %}opposite directions{% else %}the same direction{% endif %}.
      - value: points * k
        why: The ratio of the speeds must first be reduced to its lowest terms.
      - value: points - 1
        why: That leaves out the starting point, which is also a meeting point.
      - value: a
        why: That is the number of laps of the faster cyclist before the pattern repeats.
      - value: '1'
        why: That counts only the starting point; they also meet in between.
solution: |
  The speeds are in the ratio {{ a }} : {{ b }} in lowest terms, so both are first back at the start together
  after {{ a }} and {{ b }} laps. They meet once for each lap {% if way == 'the same direction' %}that one
  gains on the other{% else %}that they cover between them{% endif %}, each time at a new point, and
  then the pattern repeats. Whatever the length of the track, the number of points is
  ${{ a }} {% if way == 'the same direction' %}-{% else %}+{% endif %} {{ b }} = {{ points }}$.
examples:
  - source: Listing the places of the first 200 meetings as exact fractions of a lap.
    givens: {a: 7, b: 2, k: 4, way: the same direction, track: 900}
    answers: {points: 5}
