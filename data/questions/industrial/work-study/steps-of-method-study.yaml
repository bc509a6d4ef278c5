title: The steps of method study
exams: [rpsc, diploma]
difficulty: easy
level: recall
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
  Record the present method on charts. Examine the facts critically. Develop a better method. Install it as standard practice. Maintain it by regular checks.
