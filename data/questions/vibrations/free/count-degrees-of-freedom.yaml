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
      - {text: '{{ masses }} and 0', why: 'With no spring to a wall, the system can move as a rigid body, at zero frequency.', when: walls == 0}
      - {text: '{{ masses }} and 1', why: A spring to a wall prevents rigid-body motion., when: walls > 0}
      - {text: '{{ fewer }} and 0', why: 'This counts the springs between the masses; each mass needs a coordinate of its own.'}
      - {text: '{{ fewer }} and 1', why: 'This treats a spring as a constraint; a spring can deform, so it removes no degree of freedom.'}
      - {text: '{{ more }} and 0', why: 'This is one more than the number of masses; springs and supports add no coordinates.'}
solution: |
  Each of the {{ masses }} masses needs one coordinate, so there are {{ masses }} degrees of freedom. A zero natural frequency is a
  rigid-body motion, in which no spring is strained.
  {% if walls == 0 %}No spring joins this system to a wall, so all the masses can move together, and one frequency is zero.{% else %}This system is joined to a wall, so every motion strains some spring, and no frequency is zero.{% endif %}
