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
  Exactly one of four trainees, P, Q, R and S, {{ deed }}. They are questioned.

  {% for statement in statements %}- {{ statement }}
  {% endfor %}
  {{ verdict }}
pools:
  - prompt: Who {{ deed }}?
    right: ['{{ culprit }}']
    wrong:
      - text: '{{ cleared[0] }}'
        why: 'If it was {{ cleared[0] }}, the number of true statements would be {{ cleared_counts[0] }}, not {{ true_count }}.'
      - text: '{{ cleared[1] }}'
        why: 'If it was {{ cleared[1] }}, the number of true statements would be {{ cleared_counts[1] }}, not {{ true_count }}.'
      - text: '{{ cleared[2] }}'
        why: 'If it was {{ cleared[2] }}, the number of true statements would be {{ cleared_counts[2] }}, not {{ true_count }}.'
solution: |
  Suppose in turn that each one did it, and count the true statements.

  | If it was | The truth is told by | True statements |
  |:--|:--|--:|
  {% for person in people %}| {{ person }} | {{ truthful[loop.index0] }} | {{ counts[loop.index0] }} |
  {% endfor %}
  The count must be {{ true_count }}, so it was {{ culprit }}.
examples:
  - source: Q and S contradict each other, so one of them tells the only truth, and R's denial is false.
    givens: {named: [Q, S, R, S], claims: [did, did, did not, did not], true_count: 1}
    answers: {culprit: R}
