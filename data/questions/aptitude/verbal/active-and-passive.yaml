title: Turning an active sentence into the passive
exams: [gate]
difficulty: easy
level: recall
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
          - '"Is repaired" is the simple present, but the given sentence is in the present continuous.'
          - '"Has been repaired" says that the work is finished, but it is still going on.'
          - '"Was being repaired" is in the past, but the given sentence is in the present.'
        reason: Here the object is "the track", and the present continuous "is repairing" becomes "is being
          repaired".
      - question: The auditors had already noticed the error.
        answer: The error had already been noticed by the auditors.
        others:
          - The error has already been noticed by the auditors.
          - The error was already being noticed by the auditors.
          - The auditors had already been noticed by the error.
        whys:
          - '"Has been noticed" is the present perfect, but the given sentence is in the past perfect.'
          - '"Was being noticed" is the past continuous, but the given sentence is in the past perfect.'
          - The doer and the object are interchanged.
        reason: Here the object is "the error", and the past perfect "had noticed" becomes "had been noticed".
      - question: Who designed this bridge?
        answer: By whom was this bridge designed?
        others:
          - By whom is this bridge designed?
          - By whom this bridge was designed?
          - By whom had this bridge been designed?
        whys:
          - '"Is designed" is in the present, but the given question is in the past.'
          - A direct question puts "was" before the subject.
          - '"Had been designed" is the past perfect, but the given question is in the simple past.'
        reason: Here "who" becomes "by whom", and the simple past "designed" becomes "was designed", with "was"
          before the subject as in any question.
      - question: The board will have approved the plan by May.
        answer: The plan will have been approved by the board by May.
        others:
          - The plan will be being approved by the board by May.
          - The plan would have been approved by the board by May.
          - The plan will have approved the board by May.
        whys:
          - '"Will be being approved" is a continuous form, but the given sentence is in the future
            perfect.'
          - '"Would have been" describes something that did not happen; "will" must be kept.'
          - This is still active, and says that the plan approves the board.
        reason: Here the object is "the plan", and the future perfect "will have approved" becomes "will have
          been approved".
      - question: The clerk checks the bills.
        answer: The bills are checked by the clerk.
        others:
          - The bills were checked by the clerk.
          - The bills are being checked by the clerk.
          - The bills have been checked by the clerk.
        whys:
          - '"Were checked" is the simple past, but the given sentence is in the simple present.'
          - '"Are being checked" is the present continuous, not the simple present.'
          - '"Have been checked" is the present perfect, not the simple present.'
        reason: Here the object is "the bills", which is plural, so the simple present "checks" becomes "are
          checked".
      - question: A storm damaged the roof.
        answer: The roof was damaged by a storm.
        others:
          - The roof is damaged by a storm.
          - The roof had been damaged by a storm.
          - The roof was being damaged by a storm.
        whys:
          - '"Is damaged" is the simple present, but the given sentence is in the simple past.'
          - '"Had been damaged" is the past perfect, not the simple past.'
          - '"Was being damaged" is the past continuous, not the simple past.'
        reason: Here the object is "the roof", and the simple past "damaged" becomes "was damaged".
      - question: Lata has sold the car.
        answer: The car has been sold by Lata.
        others:
          - The car had been sold by Lata.
          - The car is being sold by Lata.
          - The car was sold by Lata.
        whys:
          - '"Had been sold" is the past perfect, not the present perfect.'
          - '"Is being sold" is the present continuous, not the present perfect.'
          - '"Was sold" is the simple past, not the present perfect.'
        reason: Here the object is "the car", and the present perfect "has sold" becomes "has been sold".
      - question: They were painting the gate.
        answer: The gate was being painted.
        others:
          - The gate was painted.
          - The gate is being painted.
          - The gate had been painted.
        whys:
          - '"Was painted" is the simple past, not the past continuous.'
          - '"Is being painted" is the present continuous, not the past continuous.'
          - '"Had been painted" is the past perfect, not the past continuous.'
        reason: Here the object is "the gate", and the past continuous "were painting" becomes "was being
          painted". The vague doer "they" is dropped.
      - question: We will announce the results.
        answer: The results will be announced.
        others:
          - The results would be announced.
          - The results will have been announced.
          - The results are announced.
        whys:
          - '"Would" changes the tense; "will" must be kept.'
          - '"Will have been announced" is the future perfect, not the simple future.'
          - '"Are announced" is the simple present, not the simple future.'
        reason: Here the object is "the results", and the simple future "will announce" becomes "will be
          announced".
      - question: You must wear gloves.
        answer: Gloves must be worn.
        others:
          - Gloves may be worn.
          - Gloves must have been worn.
          - Gloves had to be worn.
        whys:
          - '"May" gives permission, but "must" states an obligation.'
          - '"Must have been worn" is a guess about the past, not a present obligation.'
          - '"Had to be worn" is a past obligation, not a present one.'
        reason: Here the object is "gloves". The modal verb is kept, so "must wear" becomes "must be worn".
      - question: Did the guard lock the door?
        answer: Was the door locked by the guard?
        others:
          - Is the door locked by the guard?
          - Had the door been locked by the guard?
          - Was the door being locked by the guard?
        whys:
          - '"Is locked" is the simple present, but "did" shows the simple past.'
          - '"Had been locked" is the past perfect, not the simple past.'
          - '"Was being locked" is the past continuous, not the simple past.'
        reason: Here the object is "the door", and the simple past "did lock" becomes "was locked", with "was"
          placed first to form the question.
      - question: Nobody has opened the box.
        answer: The box has not been opened.
        others:
          - The box has been opened.
          - The box had not been opened.
          - The box is not being opened.
        whys:
          - This loses the negative sense of "nobody", and so reverses the meaning.
          - '"Had not been opened" is the past perfect, not the present perfect.'
          - '"Is not being opened" is the present continuous, not the present perfect.'
        reason: Here the object is "the box", and "has opened" becomes "has been opened". When "nobody" is
          dropped, its negative sense is kept by adding "not".
      - question: The dean gave Imran a medal.
        answer: Imran was given a medal by the dean.
        others:
          - The dean was given a medal by Imran.
          - Imran is given a medal by the dean.
          - Imran had been given a medal by the dean.
        whys:
          - This interchanges the giver and the receiver.
          - '"Is given" is the simple present, not the simple past.'
          - '"Had been given" is the past perfect, not the simple past.'
        reason: '"Gave" has two objects, and either can become the subject. With "Imran" as the subject, the
          simple past "gave" becomes "was given".'
      - question: Someone should have oiled the chain.
        answer: The chain should have been oiled.
        others:
          - The chain should be oiled.
          - The chain must have been oiled.
          - The chain has been oiled.
        whys:
          - '"Should be oiled" refers to the present, but the given sentence refers to the past.'
          - '"Must have been oiled" guesses that it was done, but the given sentence says that it was
            not.'
          - '"Has been oiled" says that it was done, but the given sentence says that it was not.'
        reason: Here the object is "the chain", and "should have oiled" becomes "should have been oiled". The
          vague doer "someone" is dropped.
      - question: A nurse looks after the child.
        answer: The child is looked after by a nurse.
        others:
          - The child is looked by a nurse.
          - A nurse is looked after by the child.
          - The child was looked after by a nurse.
        whys:
          - This drops "after", which is part of the verb "look after".
          - This interchanges the nurse and the child.
          - '"Was looked after" is the simple past, not the simple present.'
        reason: Here the object is "the child". The phrasal verb keeps its preposition, so "looks after" becomes
          "is looked after".
      - question: They are going to close the mine.
        answer: The mine is going to be closed.
        others:
          - The mine was going to be closed.
          - The mine has been closed.
          - The mine is going to close them.
        whys:
          - '"Was going to" describes a past plan, but the given plan is a present one.'
          - '"Has been closed" says that it is already done, but it is only planned.'
          - This is still active, and makes the mine the doer.
        reason: Here the object is "the mine". "Going to" is kept, and the infinitive "to close" becomes "to be
          closed".
pools:
  - prompt: |-
      Select the option that correctly expresses the following sentence in the passive voice.

      {{ question }}
    right:
      - '{{ answer }}'
    wrong:
      - text: '{{ others[0] }}'
        why: '{{ whys[0] }}'
      - text: '{{ others[1] }}'
        why: '{{ whys[1] }}'
      - text: '{{ others[2] }}'
        why: '{{ whys[2] }}'
solution: In the passive voice, the object becomes the subject, and the verb becomes a form of "be" with the past
  participle, in the same tense. {{ reason }}
