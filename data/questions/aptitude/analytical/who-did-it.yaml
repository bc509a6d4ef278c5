title: Finding the culprit from true and false statements
exams: [gate]
difficulty: medium
level: insight
givens:
  deed: {of: [broke the window, left the tap running, hid the key, switched off the furnace]}
  named: {of: [P, Q, R, S], length: 4}
  claims: {of: [did, did not], length: 4}
  truth:
    rows:
      - {true_count: 1, verdict: Exactly one of the four statements is true.}
      - {true_count: 2, verdict: Exactly two of the four statements are true.}
      - {true_count: 3, verdict: Exactly one of the four statements is false.}
  people: {of: [[P, Q, R, S]]}
solver: aptitude.analytical.who_did_it
let:
  cleared_counts: '[counts[index(people, cleared[0])], counts[index(people, cleared[1])], counts[index(people, cleared[2])]]'
text: |
  Exactly one of four trainees, P, Q, R and S, {{ deed }}. When questioned, they make the following statements.

  {% for statement in statements %}- {{ statement }}
  {% endfor %}
  {{ verdict }}
pools:
  - prompt: Who {{ deed }}?
    right: ['{{ culprit }}']
    wrong:
      - text: '{{ cleared[0] }}'
        why: 'If it were {{ cleared[0] }}, the number of true statements would be {{ cleared_counts[0] }}, not {{ true_count }}.'
      - text: '{{ cleared[1] }}'
        why: 'If it were {{ cleared[1] }}, the number of true statements would be {{ cleared_counts[1] }}, not {{ true_count }}.'
      - text: '{{ cleared[2] }}'
        why: 'If it were {{ cleared[2] }}, the number of true statements would be {{ cleared_counts[2] }}, not {{ true_count }}.'
solution: |
  Assume in turn that each trainee did it, and check which of the four statements would then be true.

  | If it was done by | True statements are made by | Number of true statements |
  |:--|:--|--:|
  {% for person in people %}| {{ person }} | {{ truthful[loop.index0] }} | {{ counts[loop.index0] }} |
  {% endfor %}
  {% if true_count == 3 %}Exactly one statement is false, so three are true.{% else %}The number of true
  statements is given as {{ true_count }}.{% endif %} Only the row for {{ culprit }} agrees with this, so
  {{ culprit }} {{ deed }}.
examples:
  - source: Q and S contradict each other, so one of them tells the only truth, and R's denial is false.
    givens: {named: [Q, S, R, S], claims: [did, did, did not, did not], true_count: 1}
    answers: {culprit: R}
