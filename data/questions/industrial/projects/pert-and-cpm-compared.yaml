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
  PERT is probabilistic, with three time estimates for an activity; CPM uses one. PERT suits new work such as research; CPM suits familiar work such as construction, where time can be traded against cost.
