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
          - '"Pulls" is close to "draws" in its physical sense, but "pull attention to" is not standard
            English.'
          - '"Makes" goes with nouns such as "mention"; "make attention" is not English.'
          - '"Puts" goes with nouns such as "emphasis"; "put attention to" is not English.'
        reason: The fixed expression is "to draw attention to" something, which means to make people notice it.
          The report makes its readers notice three faults, so "draws" fits.
      - question: The match was abandoned because of ______ rain.
        answer: heavy
        others:
          - weighty
          - bulky
          - stout
        whys:
          - '"Weighty" means important, and is used of matters and arguments.'
          - '"Bulky" means taking up much space, and is used of objects.'
          - '"Stout" means fat or sturdy, and is used of people and solid things.'
        reason: Rain that falls in large amounts is called "heavy rain". The other words also suggest weight or
          size, but are not used with "rain".
      - question: The supplier failed to ______ the deadline.
        answer: meet
        others:
          - join
          - touch
          - perform
        whys:
          - One joins a group or two parts, not a deadline.
          - One touches an object or a level, not a deadline.
          - One performs a task, not a deadline.
        reason: The fixed expression is "to meet a deadline", which means to finish the work by the time set.
          The supplier did not finish in time, so "meet" fits.
      - question: Cracks in the dam ______ a serious threat to the town.
        answer: pose
        others:
          - put
          - lay
          - do
        whys:
          - One puts something at risk, but does not "put a threat".
          - One lays a trap or a foundation, but does not "lay a threat".
          - One does harm or damage, but does not "do a threat".
        reason: The fixed expression is "to pose a threat", which means to be a source of danger. The cracks are
          a danger to the town, so "pose" fits.
      - question: Workers must ______ precautions before entering the tank.
        answer: take
        others:
          - do
          - give
          - commit
        whys:
          - One does a job or a check, but does not "do precautions".
          - One gives warnings or instructions, but does not "give precautions".
          - '"Commit" is used with crimes and errors, not with precautions.'
        reason: The fixed expression is "to take precautions", which means to act in advance to avoid danger.
          Workers must do this before entering the tank, so "take" fits.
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
        reason: The fixed expression is "to make progress", which means to advance or improve. After "has", it
          takes the past participle "made".
      - question: Please ______ attention to the safety briefing.
        answer: pay
        others:
          - spend
          - make
          - do
        whys:
          - One spends time or money, but does not "spend attention".
          - One makes an effort, but does not "make attention".
          - One does a task, but does not "do attention".
        reason: The fixed expression is "to pay attention to" something, which means to listen or watch
          carefully. That is what is asked at a briefing, so "pay" fits.
      - question: The accused denied that he had ______ the crime.
        answer: committed
        others:
          - made
          - played
          - taken
        whys:
          - One makes a mistake, but does not "make a crime".
          - One plays a part in a crime, but does not "play a crime".
          - One takes an action, but does not "take a crime".
        reason: The fixed expression is "to commit a crime", which means to do something unlawful. After "had",
          it takes the past participle "committed".
      - question: After a long debate, the jury ______ a verdict.
        answer: reached
        others:
          - arrived
          - touched
          - attended
        whys:
          - '"Arrived" would need the preposition "at" before "a verdict".'
          - One touches an object, but does not "touch a verdict".
          - One attends a meeting or a trial, but does not "attend a verdict".
        reason: The fixed expression is "to reach a verdict", which means to come to a decision after
          considering a case. The jury did so after its debate, so "reached" fits.
      - question: She always ______ her promises, so people trust her.
        answer: keeps
        others:
          - stores
          - saves
          - guards
        whys:
          - '"Stores" means keeps for later use, and is used of goods, not promises.'
          - '"Saves" is used of money or time, not promises.'
          - '"Guards" means protects, and is used of places or secrets, not promises.'
        reason: The fixed expression is "to keep a promise", which means to do what one has promised. That is
          why people trust her, so "keeps" fits.
      - question: The new evidence ______ doubt on his story.
        answer: casts
        others:
          - drops
          - makes
          - does
        whys:
          - One drops a hint, but does not "drop doubt on" something.
          - One makes an objection, but does not "make doubt on" something.
          - It goes with "damage", not with "doubt".
        reason: The fixed expression is "to cast doubt on" something, which means to make it seem uncertain. The
          evidence makes his story seem uncertain, so "casts" fits.
      - question: I need a cup of ______ tea to stay awake.
        answer: strong
        others:
          - muscular
          - sturdy
          - forceful
        whys:
          - '"Muscular" is used of a body with well-developed muscles.'
          - '"Sturdy" is used of solidly built things, such as furniture.'
          - '"Forceful" is used of people and arguments.'
        reason: Concentrated tea is called "strong tea". The other words also suggest strength, but are not used
          of drinks.
      - question: The minister will ______ a speech at noon.
        answer: deliver
        others:
          - say
          - tell
          - talk
        whys:
          - One says a few words, but does not "say a speech".
          - One tells a story, but does not "tell a speech".
          - One talks about a subject, but does not "talk a speech".
        reason: The fixed expression is "to deliver a speech", which means to speak formally to an audience. The
          other verbs of speaking do not take "a speech" as their object.
      - question: If you skip the inspection, you ______ the risk of a breakdown.
        answer: run
        others:
          - walk
          - do
          - play
        whys:
          - '"Run" does not refer to movement in this expression, so "walk" cannot replace it.'
          - One does harm, but does not "do the risk".
          - One plays a game or a part, but does not "play the risk".
        reason: The fixed expression is "to run the risk of" something, which means to expose oneself to that
          danger. Skipping the inspection exposes one to a breakdown, so "run" fits.
      - question: The children were ______ asleep by nine.
        answer: fast
        others:
          - quick
          - wide
          - hard
        whys:
          - '"Quick" refers only to speed, and cannot replace "fast" in this expression.'
          - '"Wide" goes with "awake", not with "asleep".'
          - '"Hard" goes with "at work", not with "asleep".'
        reason: The fixed expression is "fast asleep", which means sleeping deeply. Here "fast" has its older
          sense of firmly, not quickly.
      - question: The captain should ______ an example to the team.
        answer: set
        others:
          - put
          - lay
          - do
        whys:
          - One puts a question, but does not "put an example" to be followed.
          - One lays a foundation, but does not "lay an example".
          - '"Do an example" means to work out an exercise, not to be a model for others.'
        reason: The fixed expression is "to set an example", which means to behave in a way that others should
          copy. That is the duty of a captain, so "set" fits.
pools:
  - prompt: |-
      Select the most appropriate word to fill the blank in the following sentence.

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
solution: '{{ reason }}'
