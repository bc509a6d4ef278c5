title: Seating six people in a row from clues
exams: [gate]
difficulty: medium
level: multi-step
givens:
  order: {of: [P, Q, R, S, T, U], length: 6, distinct: true}
  asked:
    rows:
      - {seat: 2, position: second from the left end}
      - {seat: 3, position: third from the left end}
      - {seat: 4, position: third from the right end}
      - {seat: 5, position: second from the right end}
  puzzle: {from: 1, to: 9999, step: 1}
solver: aptitude.analytical.seats_in_a_row
let:
  other_seats: '[index(order, others[0]) + 1, index(order, others[1]) + 1, index(order, others[2]) + 1, index(order, others[3]) + 1, index(order, others[4]) + 1]'
text: |
  Six people, P, Q, R, S, T and U, sit in a row of six seats, all facing north. The following is known
  about their positions.

  {% for clue in clues %}- {{ clue }}
  {% endfor %}
pools:
  - prompt: Who sits {{ position }}?
    right: ['{{ occupant }}']
    wrong:
      - text: '{{ others[0] }}'
        why: 'The clues put {{ others[0] }} in seat {{ other_seats[0] }} from the left, not in seat {{ seat }}.'
      - text: '{{ others[1] }}'
        why: 'The clues put {{ others[1] }} in seat {{ other_seats[1] }} from the left, not in seat {{ seat }}.'
      - text: '{{ others[2] }}'
        why: 'The clues put {{ others[2] }} in seat {{ other_seats[2] }} from the left, not in seat {{ seat }}.'
      - text: '{{ others[3] }}'
        why: 'The clues put {{ others[3] }} in seat {{ other_seats[3] }} from the left, not in seat {{ seat }}.'
      - text: '{{ others[4] }}'
        why: 'The clues put {{ others[4] }} in seat {{ other_seats[4] }} from the left, not in seat {{ seat }}.'
solution: |
  Write the seats from left to right, with a dash for one not yet filled, and apply the conditions in the order below. Each bracket is one arrangement that is still possible.

  {% for step in steps %}{{ loop.index }}. {{ step }}
  {% endfor %}
  From left to right, the only possible order is {{ order }}, so {{ occupant }} sits {{ position }}.
