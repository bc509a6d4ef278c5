title: How a deficient frame differs from a perfect one
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
marks: 2
text: >
  How many members does a perfect plane frame with eight pin joints have? How does a deficient frame differ from a
  perfect one in its behaviour under load?
points:
  - of:
      - text: A perfect frame has $2j - 3 = 13$ members.
        terms:
          - '13 | thirteen'
      - text: A deficient frame, with fewer, cannot keep its shape under a general load and moves as a mechanism.
        terms:
          - >-
            collapse | unstable | not stable | mechanism | not rigid | distorts | loses its shape | changes shape |
            changes its shape | cannot keep | cannot retain | cannot maintain
solution: |
  A **perfect** frame has just enough members, suitably placed, to keep its shape:
  $m = 2j - 3 = 2 \times 8 - 3 = 13$.

  A **deficient** frame has fewer members than this. It is a mechanism, and collapses under a general load. Four
  bars pinned into a square are an example.
