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
  on top, {{ faces[1] }} facing south and {{ faces[2] }} facing east. It is tipped over one edge at a time
  along the path shown, to the square F.
figure: aptitude.solids.die_and_path
pools:
  - prompt: The number on top of the die at F is
    right:
      - text: '{{ answer }}'
    wrong:
      - text: '{{ bottom }}'
        why: That face ends at the bottom.
      - text: '{{ before }}'
        why: That face is on top one square earlier.
      - text: '{{ south }}'
        why: That face ends facing south.
      - text: '{{ east }}'
        why: That face ends facing east.
solution: |
  At each tip, the face that looks away from the direction of travel comes to the top. The moves
  are {{ moves }}, and they bring {{ tops }} to the top in turn. So {{ answer }} is on top at F.
