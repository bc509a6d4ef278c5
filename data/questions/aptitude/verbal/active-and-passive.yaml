title: Turning an active sentence into the passive
exams: [gate]
difficulty: easy
level: direct
text: Select the passive sentence that keeps both the meaning and the tense of the following.
pools:
  - prompt: The crew is repairing the track.
    right: [The track is being repaired by the crew.]
    wrong:
      - text: The track is repaired by the crew.
        why: That is the simple present.
      - text: The track has been repaired by the crew.
        why: That says that the work is finished.
      - text: The track was being repaired by the crew.
        why: That is in the past.
    solution: The present continuous becomes "is being" with the participle.
  - prompt: The auditors had already noticed the error.
    right: [The error had already been noticed by the auditors.]
    wrong:
      - text: The error has already been noticed by the auditors.
        why: That is the present perfect.
      - text: The error was already being noticed by the auditors.
        why: That is the past continuous.
      - text: The auditors had already been noticed by the error.
        why: The doer and the object are interchanged.
    solution: The past perfect becomes "had been" with the participle.
  - prompt: Who designed this bridge?
    right: ['By whom was this bridge designed?']
    wrong:
      - text: By whom is this bridge designed?
        why: That is in the present.
      - text: By whom this bridge was designed?
        why: A direct question puts "was" before the subject.
      - text: By whom had this bridge been designed?
        why: That is the past perfect.
    solution: The simple past becomes "was" with the participle, in the order of a question.
  - prompt: The board will have approved the plan by May.
    right: [The plan will have been approved by the board by May.]
    wrong:
      - text: The plan will be being approved by the board by May.
        why: That is a continuous form.
      - text: The plan would have been approved by the board by May.
        why: '"Would" makes it unreal.'
      - text: The plan will have approved the board by May.
        why: That is active, with the roles interchanged.
    solution: The future perfect becomes "will have been" with the participle.
