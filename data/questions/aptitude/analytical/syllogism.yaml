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
  Consider the following three statements about the people of a town to be true.

  {% for premise in premises %}{{ loop.index }}. {{ premise }}
  {% endfor %}
pools:
  - prompt: Which one of the following conclusions can be inferred with certainty?
    right: ['{{ follows }}']
    wrong:
      - text: '{{ fails[0] }}'
        why: 'Suppose that the town has only the people listed here, one to a bracket: {{ counters[0] }}.
          Then all three statements are true, but this conclusion is false.'
      - text: '{{ fails[1] }}'
        why: 'Suppose that the town has only the people listed here, one to a bracket: {{ counters[1] }}.
          Then all three statements are true, but this conclusion is false.'
      - text: '{{ fails[2] }}'
        why: 'Suppose that the town has only the people listed here, one to a bracket: {{ counters[2] }}.
          Then all three statements are true, but this conclusion is false.'
solution: |
  A conclusion can be inferred only if it holds in every case that the statements allow. Link the statements
  through their common terms, following one person.

  {{ proof }} Hence this conclusion follows: {{ follows }}
