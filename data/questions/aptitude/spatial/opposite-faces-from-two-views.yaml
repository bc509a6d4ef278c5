title: Opposite faces of a cube from two views
exams: [gate]
difficulty: medium
level: insight
givens:
  n: {of: [P, Q, R, S, T, U], length: 6, distinct: true}
text: |
  The six faces of a cube are labelled P, Q, R, S, T and U. Two views of the cube are shown. Ignore the
  orientation of the letters.
figure: aptitude.solids.two_views
pools:
  - prompt: Which face is opposite {{ n[1] }}?
    right:
      - text: '{{ n[3] }}'
    wrong:
      - text: '{{ n[4] }}'
        why: The side faces run {{ n[1] }}, {{ n[2] }}, {{ n[3] }}, {{ n[4] }} round the cube, so {{ n[4] }}
          is adjacent to {{ n[1] }}.
      - text: '{{ n[5] }}'
        why: '{{ n[5] }} is at the bottom in both views, opposite {{ n[0] }}.'
      - text: '{{ n[2] }}'
        why: '{{ n[2] }} is seen next to {{ n[1] }}.'
    solution: The left face is {{ n[1] }} in the first view and {{ n[3] }} in the second. Hence {{ n[3] }} is
      opposite {{ n[1] }}.
  - prompt: Which face is opposite {{ n[2] }}?
    right:
      - text: '{{ n[4] }}'
    wrong:
      - text: '{{ n[3] }}'
        why: The side faces run {{ n[1] }}, {{ n[2] }}, {{ n[3] }}, {{ n[4] }} round the cube, so {{ n[3] }}
          is adjacent to {{ n[2] }}.
      - text: '{{ n[5] }}'
        why: '{{ n[5] }} is at the bottom in both views, opposite {{ n[0] }}.'
      - text: '{{ n[1] }}'
        why: '{{ n[1] }} is seen next to {{ n[2] }}.'
    solution: The right face is {{ n[2] }} in the first view and {{ n[4] }} in the second. Hence {{ n[4] }} is
      opposite {{ n[2] }}.
solution: |
  {{ n[0] }} is on top in both views, so the cube has only been rotated about the vertical axis. A rotation of
  90° would keep {{ n[1] }} or {{ n[2] }} in view, but the second view shows {{ n[3] }} and {{ n[4] }}. The
  rotation is therefore 180°, which replaces each side face by its opposite face.
