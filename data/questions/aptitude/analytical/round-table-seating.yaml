title: Seating six people at a round table
exams: [gate]
difficulty: medium
level: multi-step
givens:
  n: {of: [P, Q, R, S, T, U], length: 6, distinct: true}
text: Six people, P, Q, R, S, T and U, sit equally spaced at a round table, all facing its centre.
pools:
  - prompt: |
      - {{ n[2] }} is not next to {{ n[0] }}.
      - {{ n[4] }} is second to the right of {{ n[0] }}.
      - {{ n[1] }} is not next to {{ n[4] }}.
      - {{ n[3] }} is directly opposite {{ n[0] }}.

      Who is immediately to the left of {{ n[0] }}?
    right:
      - text: '{{ n[1] }}'
    wrong:
      - text: '{{ n[5] }}'
        why: '{{ n[5] }} is immediately to the right of {{ n[0] }}.'
      - text: '{{ n[2] }}'
        why: '{{ n[2] }} is not next to {{ n[0] }}.'
      - text: '{{ n[4] }}'
        why: '{{ n[4] }} is two seats from {{ n[0] }}.'
    solution: |
      Number the seats 1 to 6, going to the left from {{ n[0] }} in seat 1. Then {{ n[3] }} is in seat 4
      and {{ n[4] }} in seat 5. Of the seats 2, 3 and 6, {{ n[2] }} can take only 3. {{ n[1] }} cannot take 6, and so
      is in seat 2, immediately to the left of {{ n[0] }}.
  - prompt: |
      - {{ n[3] }} is next to neither {{ n[0] }} nor {{ n[5] }}.
      - {{ n[5] }} is directly opposite {{ n[2] }}.
      - {{ n[4] }} is not next to {{ n[2] }}.
      - {{ n[2] }} is second to the left of {{ n[0] }}.

      Who is directly opposite {{ n[1] }}?
    right:
      - text: '{{ n[4] }}'
    wrong:
      - text: '{{ n[3] }}'
        why: '{{ n[3] }} is opposite {{ n[0] }}.'
      - text: '{{ n[0] }}'
        why: '{{ n[0] }} is next to {{ n[1] }}.'
      - text: '{{ n[5] }}'
        why: '{{ n[5] }} is opposite {{ n[2] }}.'
    solution: |
      Number the seats 1 to 6, going to the left from {{ n[0] }} in seat 1. Then {{ n[2] }} is in seat 3
      and {{ n[5] }} in seat 6. Of the seats 2, 4 and 5, {{ n[3] }} can take only 4. {{ n[4] }} cannot take 2, and so
      is in seat 5. That leaves seat 2 for {{ n[1] }}, opposite {{ n[4] }}.
