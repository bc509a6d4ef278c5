title: Accuracy and repeatability of a robot
exams: [ese, rpsc]
difficulty: easy
level: recall
text: A robot's data sheet quotes both an accuracy and a repeatability. What does each of them measure?
points:
  - of:
      - text: Accuracy is how close the tool comes to the position that was commanded.
        terms: [close | closeness | near | reach | error | difference | deviation | ability, commanded | target | desired | programmed | specified | intended | required]
      - text: Repeatability is how closely the tool returns to the same position in repeated attempts.
        terms: [return | come back | go back | goes back | again | repeated | consistent | consistency | scatter | spread | agreement | ability, same | taught | previous | earlier | attempts | trials]
solution: |
  **Accuracy** is how close the tool comes, on average, to a commanded position: it is the error
  between the point asked for and the point reached.

  **Repeatability** is how closely the tool returns to the same position when a move is made many
  times under like conditions: it is the scatter of the points reached. A robot that always misses
  its target by the same amount has good repeatability but poor accuracy.
