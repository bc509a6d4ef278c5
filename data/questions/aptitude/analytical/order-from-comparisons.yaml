title: What must follow from a partial order
exams: [gate]
difficulty: medium
level: multi-step
givens:
  n: {of: [P, Q, R, S, T], length: 5, distinct: true}
text: Five people, P, Q, R, S and T, are all of different heights.
pools:
  - prompt: |
      {{ n[2] }} is taller than {{ n[3] }} but shorter than {{ n[0] }}. {{ n[4] }} is shorter than {{ n[2] }}. {{ n[1] }} is
      taller than {{ n[2] }}.

      Which one of the following must be true?
    right: ['{{ n[2] }} is the third tallest.']
    wrong:
      - text: '{{ n[0] }} is the tallest of all.'
        why: '{{ n[1] }} may be taller.'
      - text: '{{ n[3] }} is shorter than {{ n[4] }}.'
        why: The two are not compared.
      - text: '{{ n[1] }} is the second tallest.'
        why: '{{ n[1] }} may be the tallest.'
    solution: Two people are taller than {{ n[2] }} and two are shorter, though neither pair can be put in order.
  - prompt: |
      {{ n[1] }} is shorter than {{ n[0] }} but taller than {{ n[2] }}. {{ n[3] }} is taller than {{ n[2] }} but shorter
      than {{ n[4] }}. {{ n[0] }} is taller than {{ n[4] }}.

      Which one of the following must be true?
    right: ['{{ n[3] }} is not the second tallest.']
    wrong:
      - text: '{{ n[1] }} is not the second shortest.'
        why: The order may be {{ n[0] }}, {{ n[4] }}, {{ n[3] }}, {{ n[1] }}, {{ n[2] }}.
      - text: '{{ n[4] }} is not the third tallest.'
        why: The order may be {{ n[0] }}, {{ n[1] }}, {{ n[4] }}, {{ n[3] }}, {{ n[2] }}.
      - text: '{{ n[1] }} is not the third tallest.'
        why: The order may be {{ n[0] }}, {{ n[4] }}, {{ n[1] }}, {{ n[3] }}, {{ n[2] }}.
    solution: |
      Both {{ n[0] }} and {{ n[4] }} are taller than {{ n[3] }}. The place of {{ n[1] }} between the tallest and the
      shortest is not fixed.
  - prompt: |
      {{ n[0] }} is taller than {{ n[1] }}, who is taller than {{ n[2] }}. {{ n[3] }} is taller than {{ n[4] }}. {{ n[2] }} is not
      the shortest.

      Which one of the following must be true?
    right: ['{{ n[4] }} is shorter than {{ n[1] }}.']
    wrong:
      - text: '{{ n[3] }} is shorter than {{ n[0] }}.'
        why: '{{ n[3] }} may be the tallest.'
      - text: '{{ n[2] }} is shorter than {{ n[3] }}.'
        why: '{{ n[3] }} may be the second shortest.'
      - text: '{{ n[1] }} is the second tallest.'
        why: Both {{ n[0] }} and {{ n[3] }} may be taller.
    solution: |
      {{ n[0] }}, {{ n[1] }} and {{ n[3] }} are each taller than someone, and {{ n[2] }} is not the shortest, so {{ n[4] }} is
      the shortest of all.
