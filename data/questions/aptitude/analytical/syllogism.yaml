title: The conclusion that follows from three statements
exams: [gate]
difficulty: medium
level: direct
givens:
  nouns:
    of: [[poet, teacher, singer, farmer], [painter, dancer, doctor, cyclist], [runner, chemist, writer, pilot],
      [lawyer, swimmer, gardener, musician], [trader, climber, weaver, drummer]]
  forms: {of: [all, all, all, 'no', some, some, not all], length: 3}
  puzzle: {from: 1, to: 9999, step: 1}
solver: aptitude.analytical.syllogism
text: |
  Take these statements about the people of a town to be true.

  {% for premise in premises %}{{ loop.index }}. {{ premise }}
  {% endfor %}
pools:
  - prompt: Which one of the following conclusions must be true?
    right: ['{{ follows }}']
    wrong:
      - text: '{{ fails[0] }}'
        why: 'It need not be true. Suppose that the town has only these people, each shown in brackets: {{ counters[0] }}.'
      - text: '{{ fails[1] }}'
        why: 'It need not be true. Suppose that the town has only these people, each shown in brackets: {{ counters[1] }}.'
      - text: '{{ fails[2] }}'
        why: 'It need not be true. Suppose that the town has only these people, each shown in brackets: {{ counters[2] }}.'
solution: |
  {{ proof }} Hence: {{ follows }}

  Each of the other conclusions is false in some town that obeys all three statements.
