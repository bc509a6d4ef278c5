title: The missing number in a set of triangles
exams: [gate]
difficulty: medium
level: insight
givens:
  left: {from: 3, to: 9, step: 1, length: 4, distinct: true, exact: true}
  right: {from: 2, to: 8, step: 1, length: 4, distinct: true, exact: true}
  top: {from: 2, to: 7, step: 1, length: 4, distinct: true, exact: true}
  rule: {of: [plus, minus, times]}
unprinted: [rule]
let:
  inside: left * right + top if rule == 'plus' else (left * right - top if rule == 'minus' else (left + right) * top)
  a: left[3]
  b: right[3]
  c: top[3]
  missing: inside[3]
require:
  - min(inside) > 3
  - sum(abs(left[0:3] - top[0:3])) > 3
  - sum(abs(right[0:3] - top[0:3])) > 3
text: |
  In each triangle, the number inside is formed from the three numbers at the corners by the same
  rule.
figure: aptitude.puzzles.numbered_triangles
ask:
  missing:
    prompt: The number that replaces the question mark
    tolerance: exact
    options_between: ['0', 12 * missing]
    slips:
      - value: a * b + c
        why: Adding the top number to the product of the lower two does not fit the other triangles.
      - value: a * b - c
        why: Subtracting the top number from the product of the lower two does not fit the other triangles.
      - value: (a + b) * c
        why: Multiplying the sum of the lower two by the top number does not fit the other triangles.
      - value: a * c + b
        why: Adding the right number to the product of the other two does not fit the other triangles.
      - value: a * b
        why: The top number has been left out.
solution: |
  Look for one rule that fits all three complete triangles. The number inside is {% if rule == 'times' %}the sum
  of the two lower numbers, multiplied by the top number{% else %}the product of the two lower numbers,
  {{ rule }} the top number{% endif %}:

  {% for x in left[0:3] %}- {% if rule == 'times' %}({{ x }} + {{ right[loop.index0] }}) ×{% else %}{{ x }} ×
  {{ right[loop.index0] }} {% if rule == 'plus' %}+{% else %}−{% endif %}{% endif %} {{ top[loop.index0] }} =
  {{ inside[loop.index0] }}
  {% endfor %}
  For the last triangle, the same rule gives {% if rule == 'times' %}({{ a }} + {{ b }}) ×{% else %}{{ a }} ×
  {{ b }} {% if rule == 'plus' %}+{% else %}−{% endif %}{% endif %} {{ c }} = {{ missing }}.
examples:
  - source: A search over all rules with two operations for those that fit the first three triangles.
    givens: {left: [7, 4, 8, 3], right: [4, 2, 6, 8], top: [6, 7, 5, 4], rule: times}
    answers: {missing: 44}
