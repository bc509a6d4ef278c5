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
          - The words of praise are not sincere, since the facts describe a failure.
          - An apologetic writer admits a fault, but this writer blames the city.
          - A neutral writer passes no judgement, but this writer mocks the project.
        reason: The writer calls the bridge a "triumph", although it took nine years and ends at a wall. Praise
          that is meant to mock an obvious failure is sarcastic.
      - question: The early results are encouraging, but the trial was small and short. It would be wise
          to await further studies before changing our practice.
        answer: Cautious
        others:
          - Dismissive
          - Jubilant
          - Indignant
        whys:
          - Dismissive means rejecting as worthless, but the results are called encouraging.
          - Jubilant means full of joy, but the writer holds back and advises waiting.
          - Indignant means angry at a wrong, and the passage shows no anger.
        reason: The writer calls the results "encouraging", but notes that the trial was small and advises
          waiting. Such care to avoid a hasty decision is a cautious tone.
      - question: I always meant to ask my grandfather how he built that clock. There seemed to be plenty
          of time. If only I had asked.
        answer: Regretful
        others:
          - Resentful
          - Amused
          - Indifferent
        whys:
          - Resentful means bitter towards another, but the writer blames nobody else.
          - Amused means finding something funny, but the passage is sad.
          - Indifferent means not caring, but "If only" shows strong feeling.
        reason: '"I always meant to ask" and "If only I had asked" show sorrow over a chance that the writer
          missed. This is a regretful tone.'
      - question: With a borrowed lathe and no formal training, she built a pump that has served the village
          for thirty years. Few engineers have done so much with so little.
        answer: Admiring
        others:
          - Mocking
          - Doubtful
          - Pitying
        whys:
          - Mocking means making fun of someone, but the facts show that the praise is sincere.
          - Doubtful means unsure, but the writer questions nothing.
          - The hardships are mentioned to heighten her achievement, not to invite pity.
        reason: '"Few engineers have done so much with so little" is sincere praise, supported by a pump that
          has served for thirty years. The tone is admiring.'
      - question: For the third year running, the funds meant for the school's roof have vanished while
          children sit in the rain. This is a disgrace, and someone must answer for it.
        answer: Indignant
        others:
          - Resigned
          - Nostalgic
          - Detached
        whys:
          - Resigned means accepting without protest, but the writer demands action.
          - Nostalgic means longing for the past, but the passage is about a present wrong.
          - Detached means without emotion, but "disgrace" shows strong feeling.
        reason: '"This is a disgrace, and someone must answer for it" expresses anger at an injustice to the
          children. Such anger is called indignation, so the tone is indignant.'
      - question: Ah, those summers at the old farm! I can still smell the mangoes, and I would gladly
          live those days again.
        answer: Nostalgic
        others:
          - Bitter
          - Detached
          - Anxious
        whys:
          - Bitter means hurt and resentful, but the memories are happy.
          - Detached means without emotion, but "Ah, those summers" shows strong feeling.
          - Anxious means worried, but the writer fears nothing.
        reason: The writer fondly recalls past summers and "would gladly live those days again". Longing for a
          happy past is a nostalgic tone.
      - question: The bridge is 420 metres long. It has six spans and was opened in 1998.
        answer: Factual
        others:
          - Proud
          - Critical
          - Wistful
        whys:
          - A proud writer would praise the bridge, but there is no word of praise.
          - A critical writer would find fault, but no fault is mentioned.
          - Wistful means sadly longing, and the passage shows no feeling.
        reason: The passage gives only the length, the number of spans and the year of opening, with no word of
          opinion or feeling. The tone is therefore factual.
      - question: The river is rising by the minute. Leave your homes now; there is no time to pack!
        answer: Urgent
        others:
          - Reassuring
          - Playful
          - Reflective
        whys:
          - Reassuring means removing fear, but the writer stresses the danger.
          - Playful means light-hearted, but the warning is serious.
          - Reflective means calmly thoughtful, but the writer calls for instant action.
        reason: '"Leave your homes now" and "there is no time to pack" demand immediate action in the face of
          danger. The tone is urgent.'
      - question: The makers say that this pill doubles memory. They have shown no data, and I doubt that
          they have any.
        answer: Sceptical
        others:
          - Enthusiastic
          - Neutral
          - Apologetic
        whys:
          - Enthusiastic means eager in support, but the writer questions the claim.
          - Neutral means taking no side, but the writer openly doubts the makers.
          - An apologetic writer admits a fault, and this writer admits none.
        reason: The writer points out that no data have been shown, and says "I doubt that they have any".
          Doubting a claim for lack of evidence is a sceptical tone.
      - question: We sent you the wrong parts. The fault was wholly ours, and we are truly sorry.
        answer: Apologetic
        others:
          - Defensive
          - Accusing
          - Indifferent
        whys:
          - A defensive writer makes excuses, but none is offered here.
          - An accusing writer blames others, but this writer takes the whole blame.
          - Indifferent means not caring, but "truly sorry" shows concern.
        reason: '"The fault was wholly ours, and we are truly sorry" admits a mistake and expresses regret for
          it. The tone is apologetic.'
      - question: Orders are returning and the rains have been good. Next year will surely be our best.
        answer: Optimistic
        others:
          - Gloomy
          - Doubtful
          - Nostalgic
        whys:
          - Gloomy means expecting the worst, but every sign mentioned is good.
          - Doubtful means unsure, but "surely" shows confidence.
          - Nostalgic means longing for the past, but the writer looks to the future.
        reason: The writer lists good signs and says that next year "will surely be our best". Expecting a good
          future is an optimistic tone.
      - question: The shop will close, and nothing can alter that. Well, so be it; all things end.
        answer: Resigned
        others:
          - Defiant
          - Hopeful
          - Astonished
        whys:
          - Defiant means openly resisting, but the writer accepts the closure.
          - Hopeful means expecting good, but the writer says that nothing can save the shop.
          - Astonished means greatly surprised, but the writer takes the news calmly.
        reason: '"Nothing can alter that" and "so be it" show that the writer accepts an unwelcome event without
          protest. This is a resigned tone.'
      - question: You sat with me through every night of my illness. I can never thank you enough.
        answer: Grateful
        others:
          - Resentful
          - Boastful
          - Ironic
        whys:
          - Resentful means bitter about a wrong, but the writer has no complaint.
          - Boastful means praising oneself, but the praise is for another person.
          - Ironic means saying the opposite of what is meant, but the thanks are sincere.
        reason: The writer recalls a kindness and says "I can never thank you enough". This expresses deep
          thanks, so the tone is grateful.
      - question: They may fine us and they may jail us, but we shall not move one step from this land.
        answer: Defiant
        others:
          - Submissive
          - Amused
          - Hesitant
        whys:
          - Submissive means yielding, but the writer refuses to yield.
          - Amused means finding something funny, but the passage is serious.
          - Hesitant means undecided, but "we shall not move" is firm.
        reason: In spite of the threat of fines and jail, the writer says "we shall not move one step". Open
          refusal to obey is a defiant tone.
      - question: It is past midnight and she has not rung. What if the bus has crashed? I keep going
          to the window.
        answer: Anxious
        others:
          - Relieved
          - Scornful
          - Serene
        whys:
          - Relieved means freed from worry, but no good news has come.
          - Scornful means full of contempt, but nobody is being mocked.
          - Serene means calm, but the writer is restless with worry.
        reason: The writer imagines a crash and keeps going to the window. These are signs of worry about what
          may have happened, so the tone is anxious.
      - question: Do not lose heart over one poor test. You have improved every month, and you can do
          this.
        answer: Encouraging
        others:
          - Scolding
          - Envious
          - Despairing
        whys:
          - Scolding means finding fault, but the writer praises the reader's progress.
          - Envious means wanting what another has, and the passage shows no such wish.
          - Despairing means without hope, but the writer expects success.
        reason: '"Do not lose heart" and "you can do this" are meant to give the reader confidence after a
          setback. The tone is encouraging.'
pools:
  - prompt: |-
      Select the word that best describes the tone of the writer in the following passage.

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
