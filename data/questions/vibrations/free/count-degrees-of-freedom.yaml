title: Degrees of freedom and zero frequencies of a chain
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  masses: {of: [2, 3, 4], exact: true}
  walls: {of: [0, 1, 2], exact: true}
let:
  fewer: masses - 1
  more: masses + 1
text: >
  The masses shown slide along one line on a smooth floor, and the springs are light.
figure: vibrations.systems.mass_chain
pools:
  - prompt: Which one of the following gives the number of degrees of freedom and the number of zero natural frequencies, in that order?
    right:
      - {text: '{{ masses }} and 1', when: walls == 0}
      - {text: '{{ masses }} and 0', when: walls > 0}
    wrong:
      - {text: '{{ masses }} and 0', why: 'With no tie to a wall, the chain can move as a rigid body.', when: walls == 0}
      - {text: '{{ masses }} and 1', why: A spring to a wall prevents rigid-body motion., when: walls > 0}
      - {text: '{{ fewer }} and 0', why: Each mass needs a coordinate of its own.}
      - {text: '{{ fewer }} and 1', why: Springs do not remove a degree of freedom.}
      - {text: '{{ more }} and 0', why: 'Count the masses, not the springs or supports.'}
solution: |
  Each of the {{ masses }} masses needs one coordinate. A zero frequency is a motion that strains no spring, which is
  possible only when the chain is tied to no wall.
