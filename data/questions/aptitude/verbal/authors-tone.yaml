title: The tone of a short passage
exams: [gate]
difficulty: easy
level: direct
givens:
  item:
    rows:
      - question: What a triumph of planning! After only nine years, the city has completed a footbridge
          that ends, conveniently, at a brick wall.
        answer: Sarcastic
        others:
          - Admiring
          - Apologetic
          - Neutral
        whys:
          - The praise is not meant literally.
          - The writer accepts no blame.
          - The writer plainly passes judgement.
        reason: Words of praise are used for an obvious failure.
      - question: The early results are encouraging, but the trial was small and short. It would be wise
          to await further studies before changing our practice.
        answer: Cautious
        others:
          - Dismissive
          - Jubilant
          - Indignant
        whys:
          - The results are called encouraging.
          - The writer holds back from celebrating.
          - There is no anger in the passage.
        reason: The writer notes the promise but stresses the limits.
      - question: I always meant to ask my grandfather how he built that clock. There seemed to be plenty
          of time. If only I had asked.
        answer: Regretful
        others:
          - Resentful
          - Amused
          - Indifferent
        whys:
          - No one else is blamed.
          - Nothing is treated as funny.
          - '"If only" shows strong feeling.'
        reason: The writer wishes to have acted differently.
      - question: With a borrowed lathe and no formal training, she built a pump that has served the village
          for thirty years. Few engineers have done so much with so little.
        answer: Admiring
        others:
          - Mocking
          - Doubtful
          - Pitying
        whys:
          - The facts given bear out the praise.
          - No claim is questioned.
          - The hardships are named to heighten the achievement.
        reason: The writer sincerely praises an achievement.
      - question: For the third year running, the funds meant for the school's roof have vanished while
          children sit in the rain. This is a disgrace, and someone must answer for it.
        answer: Indignant
        others:
          - Resigned
          - Nostalgic
          - Detached
        whys:
          - The writer demands action.
          - There is no longing for the past.
          - '"Disgrace" shows strong feeling.'
        reason: The writer is angry at an injustice.
      - question: Ah, those summers at the old farm! I can still smell the mangoes, and I would gladly
          live those days again.
        answer: Nostalgic
        others:
          - Bitter
          - Detached
          - Anxious
        whys:
          - The memories are happy.
          - The writer shows strong feeling.
          - Nothing is feared.
        reason: The writer longs for a happy past.
      - question: The bridge is 420 metres long. It has six spans and was opened in 1998.
        answer: Factual
        others:
          - Proud
          - Critical
          - Wistful
        whys:
          - Nothing is praised.
          - No fault is named.
          - No longing is shown.
        reason: The writer gives facts without judgement.
      - question: The river is rising by the minute. Leave your homes now; there is no time to pack!
        answer: Urgent
        others:
          - Reassuring
          - Playful
          - Reflective
        whys:
          - The writer stresses the danger.
          - The warning is serious.
          - There is no pause for thought.
        reason: The writer demands action at once.
      - question: The makers say that this pill doubles memory. They have shown no data, and I doubt that
          they have any.
        answer: Sceptical
        others:
          - Enthusiastic
          - Neutral
          - Apologetic
        whys:
          - The writer does not welcome the claim.
          - The writer takes a side.
          - The writer admits no fault.
        reason: The writer doubts the claim.
      - question: We sent you the wrong parts. The fault was wholly ours, and we are truly sorry.
        answer: Apologetic
        others:
          - Defensive
          - Accusing
          - Indifferent
        whys:
          - No excuse is offered.
          - Nobody else is blamed.
          - The writer shows concern.
        reason: The writer admits a fault and is sorry.
      - question: Orders are returning and the rains have been good. Next year will surely be our best.
        answer: Optimistic
        others:
          - Gloomy
          - Doubtful
          - Nostalgic
        whys:
          - Every sign named is good.
          - '"Surely" shows confidence.'
          - The writer looks ahead.
        reason: The writer expects good things.
      - question: The shop will close, and nothing can alter that. Well, so be it; all things end.
        answer: Resigned
        others:
          - Defiant
          - Hopeful
          - Astonished
        whys:
          - The writer does not resist.
          - No rescue is expected.
          - The writer shows no surprise.
        reason: The writer accepts what cannot be changed.
      - question: You sat with me through every night of my illness. I can never thank you enough.
        answer: Grateful
        others:
          - Resentful
          - Boastful
          - Ironic
        whys:
          - There is no complaint.
          - The praise is for another.
          - The thanks are sincere.
        reason: The writer gives thanks for kindness.
      - question: They may fine us and they may jail us, but we shall not move one step from this land.
        answer: Defiant
        others:
          - Submissive
          - Amused
          - Hesitant
        whys:
          - The writer refuses to obey.
          - Nothing is treated as a joke.
          - The writer has no doubts.
        reason: The writer openly refuses to yield.
      - question: It is past midnight and she has not rung. What if the bus has crashed? I keep going
          to the window.
        answer: Anxious
        others:
          - Relieved
          - Scornful
          - Serene
        whys:
          - No good news has come.
          - Nobody is mocked.
          - The writer cannot keep still.
        reason: The writer fears bad news.
      - question: Do not lose heart over one poor test. You have improved every month, and you can do
          this.
        answer: Encouraging
        others:
          - Scolding
          - Envious
          - Despairing
        whys:
          - The reader is not blamed.
          - The writer wants nothing of the reader's.
          - The writer expects success.
        reason: The writer builds the reader's confidence.
text: Select the word that best describes the writer's tone.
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
