title: Turning an active sentence into the passive
exams: [gate]
difficulty: easy
level: direct
givens:
  item:
    rows:
      - question: The crew is repairing the track.
        answer: The track is being repaired by the crew.
        others:
          - The track is repaired by the crew.
          - The track has been repaired by the crew.
          - The track was being repaired by the crew.
        whys:
          - That is the simple present.
          - That says that the work is finished.
          - That is in the past.
        reason: The present continuous becomes "is being" with the participle.
      - question: The auditors had already noticed the error.
        answer: The error had already been noticed by the auditors.
        others:
          - The error has already been noticed by the auditors.
          - The error was already being noticed by the auditors.
          - The auditors had already been noticed by the error.
        whys:
          - That is the present perfect.
          - That is the past continuous.
          - The doer and the object are interchanged.
        reason: The past perfect becomes "had been" with the participle.
      - question: Who designed this bridge?
        answer: By whom was this bridge designed?
        others:
          - By whom is this bridge designed?
          - By whom this bridge was designed?
          - By whom had this bridge been designed?
        whys:
          - That is in the present.
          - A direct question puts "was" before the subject.
          - That is the past perfect.
        reason: The simple past becomes "was" with the participle, in the order of a question.
      - question: The board will have approved the plan by May.
        answer: The plan will have been approved by the board by May.
        others:
          - The plan will be being approved by the board by May.
          - The plan would have been approved by the board by May.
          - The plan will have approved the board by May.
        whys:
          - That is a continuous form.
          - '"Would" makes it unreal.'
          - That is active, with the roles interchanged.
        reason: The future perfect becomes "will have been" with the participle.
      - question: The clerk checks the bills.
        answer: The bills are checked by the clerk.
        others:
          - The bills were checked by the clerk.
          - The bills are being checked by the clerk.
          - The bills have been checked by the clerk.
        whys:
          - That is the simple past.
          - That is the present continuous.
          - That is the present perfect.
        reason: The simple present becomes "are checked".
      - question: A storm damaged the roof.
        answer: The roof was damaged by a storm.
        others:
          - The roof is damaged by a storm.
          - The roof had been damaged by a storm.
          - The roof was being damaged by a storm.
        whys:
          - That is the simple present.
          - That is the past perfect.
          - That is the past continuous.
        reason: The simple past becomes "was damaged".
      - question: Lata has sold the car.
        answer: The car has been sold by Lata.
        others:
          - The car had been sold by Lata.
          - The car is being sold by Lata.
          - The car was sold by Lata.
        whys:
          - That is the past perfect.
          - That is the present continuous.
          - That is the simple past.
        reason: The present perfect becomes "has been sold".
      - question: They were painting the gate.
        answer: The gate was being painted.
        others:
          - The gate was painted.
          - The gate is being painted.
          - The gate had been painted.
        whys:
          - That is the simple past.
          - That is the present continuous.
          - That is the past perfect.
        reason: The past continuous becomes "was being painted".
      - question: We will announce the results.
        answer: The results will be announced.
        others:
          - The results would be announced.
          - The results will have been announced.
          - The results are announced.
        whys:
          - '"Will" has become "would".'
          - That is the future perfect.
          - That is the simple present.
        reason: '"Will" is followed by "be" and the participle.'
      - question: You must wear gloves.
        answer: Gloves must be worn.
        others:
          - Gloves may be worn.
          - Gloves must have been worn.
          - Gloves had to be worn.
        whys:
          - An obligation has become a permission.
          - That is a deduction about the past.
          - That is a past obligation.
        reason: The modal stays, followed by "be" and the participle.
      - question: Did the guard lock the door?
        answer: Was the door locked by the guard?
        others:
          - Is the door locked by the guard?
          - Had the door been locked by the guard?
          - Was the door being locked by the guard?
        whys:
          - That is the simple present.
          - That is the past perfect.
          - That is the past continuous.
        reason: A simple past question begins with "was".
      - question: Nobody has opened the box.
        answer: The box has not been opened.
        others:
          - The box has been opened.
          - The box had not been opened.
          - The box is not being opened.
        whys:
          - The negative is lost.
          - That is the past perfect.
          - That is the present continuous.
        reason: The negative and the present perfect are both kept.
      - question: The dean gave Imran a medal.
        answer: Imran was given a medal by the dean.
        others:
          - The dean was given a medal by Imran.
          - Imran is given a medal by the dean.
          - Imran had been given a medal by the dean.
        whys:
          - The roles are reversed.
          - That is the simple present.
          - That is the past perfect.
        reason: The receiver can be the passive subject.
      - question: Someone should have oiled the chain.
        answer: The chain should have been oiled.
        others:
          - The chain should be oiled.
          - The chain must have been oiled.
          - The chain has been oiled.
        whys:
          - The past reference is lost.
          - A criticism has become a deduction.
          - That says that it was done.
        reason: '"Should have" is followed by "been" and the participle.'
      - question: A nurse looks after the child.
        answer: The child is looked after by a nurse.
        others:
          - The child is looked by a nurse.
          - A nurse is looked after by the child.
          - The child was looked after by a nurse.
        whys:
          - '"After" is lost.'
          - The roles are reversed.
          - That is the simple past.
        reason: The verb keeps "after" in the passive.
      - question: They are going to close the mine.
        answer: The mine is going to be closed.
        others:
          - The mine was going to be closed.
          - The mine has been closed.
          - The mine is going to close them.
        whys:
          - That is a past plan.
          - That says that it is done.
          - That is active and reverses the roles.
        reason: Only the infinitive becomes passive.
text: Select the passive sentence that keeps both the meaning and the tense of the following.
pools:
  - prompt: '{{ question }}'
    right:
      - '{{ answer }}'
    wrong:
      - text: '{{ others[0] }}'
        why: '{{ whys[0] }}'
      - text: '{{ others[1] }}'
        why: '{{ whys[1] }}'
      - text: '{{ others[2] }}'
        why: '{{ whys[2] }}'
solution: '{{ reason }}'
