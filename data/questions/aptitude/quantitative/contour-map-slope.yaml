title: The steepest path on a contour map
exams: [gate]
difficulty: medium
level: direct
givens:
  names: {of: [P, Q, R, S], length: 4, distinct: true}
  turn: {from: 0, to: 270, step: 90, exact: true}
  top: {from: 400, to: 900, step: 100, exact: true}
text: |
  The map shows the contours of a hill at equal intervals of height, with heights in metres. Four
  straight paths run from the summit T to the points P, Q, R and S on the lowest contour.
figure: aptitude.graphs.contour_map
pools:
  - prompt: Which path has the steepest average slope?
    right:
      - text: T to {{ names[0] }}
    wrong:
      - text: T to {{ names[1] }}
        why: It loses the same height over a longer distance than the path to {{ names[0] }}.
      - text: T to {{ names[2] }}
        why: It is the longest path, so it is the gentlest.
      - text: T to {{ names[3] }}
        why: It loses the same height over a longer distance than the path to {{ names[0] }}.
    solution: |
      All four paths end on one contour, so they lose the same height. The shortest on the map, where the
      contours are closest, is the steepest. That is the path to {{ names[0] }}.
  - prompt: Which path has the gentlest average slope?
    right:
      - text: T to {{ names[2] }}
    wrong:
      - text: T to {{ names[1] }}
        why: It loses the same height over a shorter distance than the path to {{ names[2] }}.
      - text: T to {{ names[0] }}
        why: It is the shortest path, so it is the steepest.
      - text: T to {{ names[3] }}
        why: It loses the same height over a shorter distance than the path to {{ names[2] }}.
    solution: |
      All four paths end on one contour, so they lose the same height. The longest on the map, where the
      contours are farthest apart, is the gentlest. That is the path to {{ names[2] }}.
