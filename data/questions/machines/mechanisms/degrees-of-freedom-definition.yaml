title: Degrees of freedom of a mechanism
exams: [rpsc, diploma]
difficulty: easy
level: recall
family: mobility
marks: 2
text: Define the degrees of freedom of a mechanism.
points:
  - of:
      - text: They are the number of independent inputs, or coordinates, that must be given.
        terms: [independent, input | inputs | coordinates | parameters | variables | motions]
      - text: Those inputs fix the position of every link relative to the frame.
        terms: [position | positions | configuration | constrained]
solution: |
  The degrees of freedom, or mobility, of a mechanism are the number of independent inputs that must
  be given to fix the position of every link relative to the frame. A four-bar chain has one: the
  angle of its crank determines the positions of all the other links. A structure has none.
