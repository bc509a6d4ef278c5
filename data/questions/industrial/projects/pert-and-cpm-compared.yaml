title: PERT and CPM compared
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: |
  State two differences between PERT and CPM.
points:
  - each: 1
    of:
      - text: PERT uses three time estimates, and CPM one.
        terms: [three | probabilistic]
      - text: PERT suits new work, and CPM familiar work.
        terms: [research | new | repetitive | construction]
solution: |
  PERT is probabilistic: it uses three time estimates for each activity (optimistic, most likely and pessimistic). CPM is deterministic, and uses a single estimate.

  PERT suits new work with uncertain durations, such as research. CPM suits repetitive work with well-known times and costs, such as construction.
