title: Velocity triangle of a slider-crank
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  angle:
    of: [40, 45, 50, 55, 60]
    unit: degree
text: The crank OA of the mechanism shown rotates clockwise.
figure: machines.linkages.turning_crank
pools:
  - prompt: Which one of the following is its velocity diagram, with the pole at $o$?
    right:
      - {variant: correct}
    wrong:
      - {variant: reversed, why: That is the diagram for anticlockwise rotation.}
      - {variant: mirrored, why: 'This shows the crank pin moving upwards; in clockwise rotation it moves downwards as well as to the right.'}
      - {variant: along, why: 'The velocities are perpendicular to the links, not along them.'}
    figure: machines.linkages.velocity_option
solution: |
  The crank pin moves at right angles to OA, downwards and to the right: this is $oa$. The velocity of B relative to A is perpendicular to AB, and B itself moves along the guide. The two lines meet at $b$, to the right of $o$.
