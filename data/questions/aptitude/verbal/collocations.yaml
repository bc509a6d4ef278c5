title: Words that go together
exams: [gate]
difficulty: easy
level: recall
text: Select the word that goes most naturally in the blank.
pools:
  - prompt: The report ______ attention to three faults in the design.
    right: [draws]
    wrong:
      - text: pulls
        why: Though close to "draws", it is not used in this phrase.
      - text: makes
        why: It is not used with "attention".
      - text: puts
        why: It is not used with "attention to".
    solution: One draws attention to something.
  - prompt: The match was abandoned because of ______ rain.
    right: [heavy]
    wrong:
      - text: weighty
        why: That is used of matters and arguments.
      - text: bulky
        why: That is used of large objects.
      - text: stout
        why: That is used of people and sturdy things.
    solution: Intense rain is called heavy.
  - prompt: The supplier failed to ______ the deadline.
    right: [meet]
    wrong:
      - text: join
        why: It is not used with "deadline".
      - text: touch
        why: It is not used with "deadline".
      - text: perform
        why: One performs a task, not a deadline.
    solution: One meets a deadline.
  - prompt: Cracks in the dam ______ a serious threat to the town.
    right: [pose]
    wrong:
      - text: put
        why: It is not used with "threat to".
      - text: lay
        why: It is not used with "threat".
      - text: do
        why: It goes with "harm", not with "threat".
    solution: Something poses a threat.
  - prompt: Workers must ______ precautions before entering the tank.
    right: [take]
    wrong:
      - text: do
        why: It is not used with "precautions".
      - text: give
        why: It is not used with "precautions".
      - text: commit
        why: It goes with crimes and errors.
    solution: One takes precautions.
  - prompt: The firm has ______ considerable progress this year.
    right: [made]
    wrong:
      - text: done
        why: It goes with "work", not with "progress".
      - text: taken
        why: It goes with "steps", not with "progress".
      - text: paid
        why: It goes with "attention", not with "progress".
    solution: One makes progress.
