title: The next group in a series of letters
exams: [gate]
difficulty: easy
level: direct
givens:
  letters: {of: [[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z]], exact: true}
  a: {from: 0, to: 7, step: 1, exact: true}
  up: {from: 2, to: 4, step: 1, exact: true}
  b: {from: 18, to: 25, step: 1, exact: true}
  down: {from: 2, to: 4, step: 1, exact: true}
  c: {from: 0, to: 14, step: 1, exact: true}
let:
  one: a + up * [0, 1, 2, 3, 4]
  two: b - down * [0, 1, 2, 3, 4]
  three: c + [0, 1, 3, 6, 10]
  x: letters[one[4]]
  y: letters[two[4]]
  z: letters[three[4]]
  near_y: letters[two[4] + 1]
  near_z: letters[three[4] - 1]
  near_x: letters[one[4] + 1]
  firsts: '[letters[one[0]], letters[one[1]], letters[one[2]], letters[one[3]]]'
  seconds: '[letters[two[0]], letters[two[1]], letters[two[2]], letters[two[3]]]'
  thirds: '[letters[three[0]], letters[three[1]], letters[three[2]], letters[three[3]]]'
  first_places: one + 1
  second_places: two + 1
  third_places: three + 1
text: |
  Consider the series {% for first in firsts %}{{ first }}{{ seconds[loop.index0] }}{{ thirds[loop.index0] }},
  {% endfor %}…
pools:
  - prompt: The next group in the series is
    right:
      - text: '{{ x }}{{ y }}{{ z }}'
    wrong:
      - text: '{{ x }}{{ y }}{{ near_z }}'
        why: The step of the third letter grows, so its next step is 4 and not 3.
      - text: '{{ x }}{{ near_y }}{{ z }}'
        why: The second letter must go back {{ down }} places from {{ seconds[3] }}, which gives {{ y }},
          not {{ near_y }}.
      - text: '{{ x }}{{ near_y }}{{ near_z }}'
        why: The second and third letters are each moved one place too few; they must be {{ y }} and {{ z }}.
solution: |
  Number the letters A = 1 to Z = 26, and follow each position in the groups separately.

  - The first letters, {{ firsts }}, are {{ first_places[0:4] }}. They increase by {{ up }}, so the next is
  {{ first_places[4] }}, or {{ x }}.
  - The second letters, {{ seconds }}, are {{ second_places[0:4] }}. They decrease by {{ down }}, so the next is
  {{ second_places[4] }}, or {{ y }}.
  - The third letters, {{ thirds }}, are {{ third_places[0:4] }}. They increase by 1, 2 and 3, so the next is
  ${{ third_places[3] }} + 4 = {{ third_places[4] }}$, or {{ z }}.

  The next group is {{ x }}{{ y }}{{ z }}.
