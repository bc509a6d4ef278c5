title: Seating six people at a round table
exams: [gate]
difficulty: medium
level: multi-step
givens:
  n: {of: [P, Q, R, S, T, U], length: 6, distinct: true}
text: Six people, P, Q, R, S, T and U, sit equally spaced at a round table, all facing its centre.
solution_figure: aptitude.analytical.round_table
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
      Place {{ n[0] }} in seat 1, and number the seats clockwise, as in the figure. For a person facing the
      centre, clockwise is to the left.

      1. {{ n[3] }} is opposite {{ n[0] }}, in seat 4. {{ n[4] }} is second to the right of {{ n[0] }}, in
      seat 5.
      2. Seats 2, 3 and 6 remain. Seats 2 and 6 are next to {{ n[0] }}, so {{ n[2] }} must take seat 3.
      3. Seat 6 is next to {{ n[4] }}, so {{ n[1] }} must take seat 2, leaving seat 6 for {{ n[5] }}.

      The person immediately to the left of {{ n[0] }}, in seat 2, is {{ n[1] }}.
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
      Place {{ n[0] }} in seat 1, and number the seats clockwise, as in the figure. For a person facing the
      centre, clockwise is to the left.

      1. {{ n[2] }} is second to the left of {{ n[0] }}, in seat 3. {{ n[5] }} is opposite {{ n[2] }}, in
      seat 6.
      2. Seats 2, 4 and 5 remain. Seat 2 is next to {{ n[0] }} and seat 5 is next to {{ n[5] }}, so {{ n[3] }}
      must take seat 4.
      3. Seat 2 is next to {{ n[2] }}, so {{ n[4] }} must take seat 5, leaving seat 2 for {{ n[1] }}.

      Seat 5 is opposite seat 2, so the person opposite {{ n[1] }} is {{ n[4] }}.
