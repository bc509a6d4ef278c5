title: An unbalanced transportation problem
exams: [rpsc, diploma]
difficulty: easy
level: recall
family: balanced-transportation
marks: 2
text: When is a transportation problem said to be unbalanced, and how is it made ready for solving?
points:
  - of:
      - text: The total supply is not equal to the total demand.
        terms:
          - supply | supplies | capacity | capacities | availability
          - demand | requirement
          - not equal | not match | not the same | doesn't | unequal | differ | different |
            mismatch | exceeds | more than | less than | greater than | ≠
      - text: A dummy source or destination, with zero unit costs, takes up the difference.
        terms:
          - dummy | fictitious | imaginary | artificial | fake
          - source | destination | row | column | origin | plant | warehouse | zero | 0
solution: |
  It is **unbalanced** when the total supply of the sources is not equal to the total demand of the
  destinations.

  A dummy destination is added to take any surplus, or a dummy source to make up any shortage. Its
  unit costs are zero, unless a penalty is stated, and the problem is then solved as usual.
