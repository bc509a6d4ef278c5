title: The direction faced after several turns
exams: [gate]
difficulty: easy
level: direct
givens:
  ways: {of: [[north, north-east, east, south-east, south, south-west, west, north-west]], exact: true}
  at: {from: 0, to: 7, step: 1, exact: true}
  steps: {from: 1, to: 5, step: 1, length: 3, distinct: true, exact: true}
let:
  angles: 45 * steps
  net: steps[0] - steps[1] + steps[2]
  turned: 45 * net
  start: ways[at]
  answer: ways[(at + net + 16) % 8]
  reversed: ways[(at - net + 16) % 8]
  added: ways[(at + sum(steps)) % 8]
  early: ways[(at + steps[0] - steps[1] + 16) % 8]
  late: ways[(at + steps[2] - steps[1] + 16) % 8]
require:
  - net > 0
  - net != 4
text: |
  A crane's jib points {{ start }}. Seen from above, it turns {{ angles[0] }}° clockwise, then {{ angles[1] }}°
  anticlockwise, and then {{ angles[2] }}° clockwise.
pools:
  - prompt: The jib now points
    right:
      - text: '{{ answer }}'
    wrong:
      - text: '{{ reversed }}'
        why: Clockwise and anticlockwise have been interchanged.
      - text: '{{ added }}'
        why: The anticlockwise turn must be subtracted, not added.
      - text: '{{ early }}'
        why: The last turn has been left out.
      - text: '{{ late }}'
        why: The first turn has been left out.
solution: |
  The net turn is ${{ angles[0] }} - {{ angles[1] }} + {{ angles[2] }} = {{ turned }}$ degrees clockwise. Each 45° is
  one of the eight points of the compass, so the jib moves from {{ start }} to {{ answer }}.
