title: Words that go together
exams: [gate]
difficulty: easy
level: recall
givens:
  item:
    rows:
      - question: The report ______ attention to three faults in the design.
        answer: draws
        others:
          - pulls
          - makes
          - puts
        whys:
          - Though close to "draws", it is not used in this phrase.
          - It is not used with "attention".
          - It is not used with "attention to".
        reason: One draws attention to something.
      - question: The match was abandoned because of ______ rain.
        answer: heavy
        others:
          - weighty
          - bulky
          - stout
        whys:
          - That is used of matters and arguments.
          - That is used of large objects.
          - That is used of people and sturdy things.
        reason: Intense rain is called heavy.
      - question: The supplier failed to ______ the deadline.
        answer: meet
        others:
          - join
          - touch
          - perform
        whys:
          - It is not used with "deadline".
          - It is not used with "deadline".
          - One performs a task, not a deadline.
        reason: One meets a deadline.
      - question: Cracks in the dam ______ a serious threat to the town.
        answer: pose
        others:
          - put
          - lay
          - do
        whys:
          - It is not used with "threat to".
          - It is not used with "threat".
          - It goes with "harm", not with "threat".
        reason: Something poses a threat.
      - question: Workers must ______ precautions before entering the tank.
        answer: take
        others:
          - do
          - give
          - commit
        whys:
          - It is not used with "precautions".
          - It is not used with "precautions".
          - It goes with crimes and errors.
        reason: One takes precautions.
      - question: The firm has ______ considerable progress this year.
        answer: made
        others:
          - done
          - taken
          - paid
        whys:
          - It goes with "work", not with "progress".
          - It goes with "steps", not with "progress".
          - It goes with "attention", not with "progress".
        reason: One makes progress.
      - question: Please ______ attention to the safety briefing.
        answer: pay
        others:
          - spend
          - make
          - do
        whys:
          - One spends time or money.
          - One makes an effort.
          - One does a task.
        reason: One pays attention.
      - question: The accused denied that he had ______ the crime.
        answer: committed
        others:
          - made
          - played
          - taken
        whys:
          - One makes a mistake.
          - One plays a part.
          - One takes an action.
        reason: One commits a crime.
      - question: After a long debate, the jury ______ a verdict.
        answer: reached
        others:
          - arrived
          - touched
          - attended
        whys:
          - That needs "at".
          - One touches a thing.
          - One attends a meeting.
        reason: A jury reaches a verdict.
      - question: She always ______ her promises, so people trust her.
        answer: keeps
        others:
          - stores
          - saves
          - guards
        whys:
          - One stores goods.
          - One saves money or time.
          - One guards a place or a secret.
        reason: One keeps a promise.
      - question: The new evidence ______ doubt on his story.
        answer: casts
        others:
          - drops
          - makes
          - does
        whys:
          - One drops a hint.
          - One makes an objection.
          - It goes with "damage", not with "doubt".
        reason: Evidence casts doubt on a claim.
      - question: I need a cup of ______ tea to stay awake.
        answer: strong
        others:
          - muscular
          - sturdy
          - forceful
        whys:
          - That is used of bodies.
          - That is used of well-built things.
          - That is used of people and arguments.
        reason: Concentrated tea is called strong.
      - question: The minister will ______ a speech at noon.
        answer: deliver
        others:
          - say
          - tell
          - talk
        whys:
          - One says a few words.
          - One tells a story.
          - One talks about a subject.
        reason: One delivers a speech.
      - question: If you skip the inspection, you ______ the risk of a breakdown.
        answer: run
        others:
          - walk
          - do
          - play
        whys:
          - It is not used with "risk".
          - One does harm.
          - One plays a game or a part.
        reason: One runs a risk.
      - question: The children were ______ asleep by nine.
        answer: fast
        others:
          - quick
          - wide
          - hard
        whys:
          - That refers only to speed.
          - It goes with "awake".
          - It goes with "at work".
        reason: Fast asleep means deeply asleep.
      - question: The captain should ______ an example to the team.
        answer: set
        others:
          - put
          - lay
          - do
        whys:
          - One puts a question.
          - One lays a foundation.
          - One does a favour.
        reason: One sets an example to others.
text: Select the word that goes most naturally in the blank.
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
