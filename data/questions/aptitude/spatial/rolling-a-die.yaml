title: The top face of a die after it is rolled along a path
exams: [gate]
difficulty: medium
level: multi-step
givens:
  faces: {from: 1, to: 6, step: 1, length: 3, distinct: true, exact: true}
  moves: {of: [[east, east, north, east], [east, north, north, east], [north, east, east, north], [east, south, east, east],
      [north, east, north, east], [east, north, east, south], [south, east, east, north]], exact: true}
solver: aptitude.grids.roll_die
let:
  answer: tops[3]
  bottom: 7 - answer
  before: tops[2]
require:
  - faces[0] + faces[1] != 7
  - faces[0] + faces[2] != 7
  - faces[1] + faces[2] != 7
text: |
  The numbers on opposite faces of a die add up to 7. The die stands on the square S with {{ faces[0] }}
  on top, {{ faces[1] }} facing south and {{ faces[2] }} facing east. It is rolled over one edge at a time
  along the path shown, to the square F.
figure: aptitude.solids.die_and_path
pools:
  - prompt: The number on top of the die at F is
    right:
      - text: '{{ answer }}'
    wrong:
      - text: '{{ bottom }}'
        why: At F this number is on the bottom face, opposite the top.
      - text: '{{ before }}'
        why: This number is on top after the third move; one more move remains.
      - text: '{{ south }}'
        why: At F this number is on the south face, not on top.
      - text: '{{ east }}'
        why: At F this number is on the east face, not on top.
solution: |
  In each move, the top face goes to the side towards which the die rolls, and the face on the opposite side
  comes to the top. The other two side faces do not change. A hidden face is 7 minus the face opposite it, so it
  is enough to follow three faces.

  | Move | Face that comes to the top | Top | South | East |
  |:--|:--|--:|--:|--:|
  | Start | | {{ faces[0] }} | {{ faces[1] }} | {{ faces[2] }} |
  {% for move in moves %}| Roll {{ move }} | {% if move == 'east' %}West (7 − east){% elif move == 'north' %}South{% else %}North (7 − south){% endif %} | {{ tops[loop.index0] }} | {{ souths[loop.index0] }} | {{ easts[loop.index0] }} |
  {% endfor %}
  The number on top at F is {{ answer }}.
