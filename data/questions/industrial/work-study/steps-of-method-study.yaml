title: The steps of method study
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 4
text: |
  State, in order, the steps of method study that follow the selection of a job.
points:
  - each: 1
    of:
      - text: Record the present method.
        terms: [record | chart]
      - text: Examine the facts critically.
        terms: [examine | question]
      - text: Develop a better method.
        terms: [develop | devise]
      - text: Install it as standard practice.
        terms: [install | implement]
      - text: Maintain it by regular checks.
        terms: [maintain | follow up]
solution: |
  **Record** the present method on process charts, as it is seen to be done.

  **Examine** the facts critically: ask why each activity is needed, and why there, then, by that person and in
  that way.

  **Develop** a better method by eliminating, combining, rearranging or simplifying activities.

  **Install** it as standard practice, with the agreement and training of the operators.

  **Maintain** it by regular checks, because people drift back to old habits.
