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
  bearing: 45 * at
  reached: bearing + turned
  final: reached % 360
require:
  - net > 0
  - net != 4
text: |
  The jib of a crane initially points {{ start }}. As seen from above, it rotates {{ angles[0] }}° clockwise,
  then {{ angles[1] }}° anticlockwise, and finally {{ angles[2] }}° clockwise.
pools:
  - prompt: The direction in which the jib finally points is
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
  Taking clockwise as positive, the net rotation is
  ${{ angles[0] }}^\circ - {{ angles[1] }}^\circ + {{ angles[2] }}^\circ = {{ turned }}^\circ$.

  Measure directions clockwise from north, so that east is 90°, south is 180° and west is 270°. The initial
  direction, {{ start }}, is {{ bearing }}°. The final direction is
  ${{ bearing }}^\circ + {{ turned }}^\circ = {{ reached }}^\circ${% if reached >= 360 %}, or {{ final }}° after
  removing complete turns of 360°{% endif %}. This direction is {{ answer }}.
