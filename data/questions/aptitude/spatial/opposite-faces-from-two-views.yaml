title: Opposite faces of a cube from two views
exams: [gate]
difficulty: medium
level: insight
givens:
  n: {of: [P, Q, R, S, T, U], length: 6, distinct: true}
text: |
  The six faces of a cube are named P, Q, R, S, T and U. Two views of the cube are shown, with each
  name written upright for the reader.
figure: aptitude.solids.two_views
pools:
  - prompt: Which face is opposite {{ n[1] }}?
    right:
      - text: '{{ n[3] }}'
    wrong:
      - text: '{{ n[4] }}'
        why: '{{ n[4] }} is three places round from {{ n[1] }}, so it is next to it.'
      - text: '{{ n[5] }}'
        why: '{{ n[5] }} is at the bottom in both views, opposite {{ n[0] }}.'
      - text: '{{ n[2] }}'
        why: '{{ n[2] }} is seen next to {{ n[1] }}.'
    solution: |
      {{ n[3] }} takes the place of {{ n[1] }}, and is therefore opposite it.
  - prompt: Which face is opposite {{ n[2] }}?
    right:
      - text: '{{ n[4] }}'
    wrong:
      - text: '{{ n[3] }}'
        why: '{{ n[3] }} is the next face round from {{ n[2] }}.'
      - text: '{{ n[5] }}'
        why: '{{ n[5] }} is at the bottom in both views, opposite {{ n[0] }}.'
      - text: '{{ n[1] }}'
        why: '{{ n[1] }} is seen next to {{ n[2] }}.'
    solution: |
      {{ n[4] }} takes the place of {{ n[2] }}, and is therefore opposite it.
solution: |
  {{ n[0] }} is on top in both views, and the four side faces seen are all different. So the cube has been turned
  through 180° about the vertical axis, which brings each side face to where its opposite was.
