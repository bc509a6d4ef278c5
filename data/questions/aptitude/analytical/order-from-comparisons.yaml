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
        why: '{{ n[0] }} and {{ n[1] }} are not compared, so {{ n[1] }} may be the tallest.'
      - text: '{{ n[3] }} is shorter than {{ n[4] }}.'
        why: Both are shorter than {{ n[2] }}, but nothing fixes their order, so {{ n[3] }} may be the
          taller.
      - text: '{{ n[1] }} is the second tallest.'
        why: '{{ n[0] }} and {{ n[1] }} are not compared, so {{ n[1] }} may be the tallest.'
    solution: |
      Write > for "is taller than". The statements give {{ n[0] }} > {{ n[2] }} > {{ n[3] }} and {{ n[1] }} >
      {{ n[2] }} > {{ n[4] }}.

      So exactly two people, {{ n[0] }} and {{ n[1] }}, are taller than {{ n[2] }}, and the other two are
      shorter. Whatever the order within each pair, {{ n[2] }} is the third tallest.
  - prompt: |
      {{ n[1] }} is shorter than {{ n[0] }} but taller than {{ n[2] }}. {{ n[3] }} is taller than {{ n[2] }} but shorter
      than {{ n[4] }}. {{ n[0] }} is taller than {{ n[4] }}.

      Which one of the following must be true?
    right: ['{{ n[3] }} is not the second tallest.']
    wrong:
      - text: '{{ n[1] }} is not the second shortest.'
        why: From the tallest down, the order may be {{ n[0] }}, {{ n[4] }}, {{ n[3] }}, {{ n[1] }}, {{ n[2] }}.
      - text: '{{ n[4] }} is not the third tallest.'
        why: From the tallest down, the order may be {{ n[0] }}, {{ n[1] }}, {{ n[4] }}, {{ n[3] }}, {{ n[2] }}.
      - text: '{{ n[1] }} is not the third tallest.'
        why: From the tallest down, the order may be {{ n[0] }}, {{ n[4] }}, {{ n[1] }}, {{ n[3] }}, {{ n[2] }}.
    solution: |
      Write > for "is taller than". The statements give {{ n[0] }} > {{ n[1] }} > {{ n[2] }} and {{ n[0] }} >
      {{ n[4] }} > {{ n[3] }} > {{ n[2] }}.

      The second chain fixes the order of four people, and {{ n[1] }} may be anywhere between {{ n[0] }}
      and {{ n[2] }}. In every case both {{ n[0] }} and {{ n[4] }} are taller than {{ n[3] }}, so {{ n[3] }} is not
      the second tallest.
  - prompt: |
      {{ n[0] }} is taller than {{ n[1] }}, who is taller than {{ n[2] }}. {{ n[3] }} is taller than {{ n[4] }}. {{ n[2] }} is not
      the shortest.

      Which one of the following must be true?
    right: ['{{ n[4] }} is shorter than {{ n[1] }}.']
    wrong:
      - text: '{{ n[3] }} is shorter than {{ n[0] }}.'
        why: From the tallest down, the order may be {{ n[3] }}, {{ n[0] }}, {{ n[1] }},
          {{ n[2] }}, {{ n[4] }}.
      - text: '{{ n[2] }} is shorter than {{ n[3] }}.'
        why: From the tallest down, the order may be {{ n[0] }}, {{ n[1] }}, {{ n[2] }},
          {{ n[3] }}, {{ n[4] }}.
      - text: '{{ n[1] }} is the second tallest.'
        why: From the tallest down, the order may be {{ n[0] }}, {{ n[3] }}, {{ n[1] }},
          {{ n[2] }}, {{ n[4] }}.
    solution: |
      Write > for "is taller than". The statements give {{ n[0] }} > {{ n[1] }} > {{ n[2] }} and {{ n[3] }} >
      {{ n[4] }}.

      Each of {{ n[0] }}, {{ n[1] }} and {{ n[3] }} is taller than someone, so none of them is the shortest. It
      is given that {{ n[2] }} is not the shortest. Hence {{ n[4] }} is the shortest of all, and must be shorter
      than {{ n[1] }}.
