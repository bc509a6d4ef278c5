title: The preposition that a word takes
exams: [gate]
difficulty: easy
level: recall
givens:
  item:
    rows:
      - sentence: Every contractor must comply ______ the safety code and abstain ______ smoking on the site.
        answer: with; from
        words: [with, from]
        others: [to; from, with; of, to; of]
        reason: One complies *with* a rule and abstains *from* an act.
      - sentence: The new alloy is superior ______ the old one and is capable ______ bearing higher loads.
        answer: to; of
        words: [to, of]
        others: [than; of, to; for, than; for]
        reason: The word "superior" takes *to*, not "than", and "capable" takes *of*.
      - sentence: The clerk was accused ______ fraud and was barred ______ entering the office.
        answer: of; from
        words: [of, from]
        others: [for; from, of; to, for; to]
        reason: One is accused *of* an offence and barred *from* doing something.
      - sentence: The editor insisted ______ a second review, as the paper was devoid ______ evidence.
        answer: on; of
        words: ['on', of]
        others: [for; of, on; from, for; from]
        reason: One insists *on* something, and "devoid" takes *of*.
      - sentence: The committee consists ______ five members, all of whom are averse ______ taking risks.
        answer: of; to
        words: [of, to]
        others: [with; to, of; at, with; at]
        reason: A whole consists *of* its parts, and one is averse *to* something.
      - sentence: The delay was attributed ______ the floods, which deprived the plant ______ its coal.
        answer: to; of
        words: [to, of]
        others: [on; of, to; from, on; from]
        reason: An effect is attributed *to* its cause, and one is deprived *of* something.
      - sentence: She has lived in this town ______ 2015 and has taught at its school ______ the past six years.
        answer: since; for
        words: [since, for]
        others: [for; for, since; since, for; since]
        reason: A point of time takes *since*, and a length of time takes *for*.
      - sentence: The villagers rely ______ the canal and are accustomed ______ sharing its water.
        answer: on; to
        words: ['on', to]
        others: [at; to, on; for, at; for]
        reason: One relies *on* something and is accustomed *to* it.
      - sentence: Constant noise is detrimental ______ health and interferes ______ sleep.
        answer: to; with
        words: [to, with]
        others: [at; with, to; on, at; on]
        reason: A thing is detrimental *to* another and interferes *with* it.
      - sentence: The coach congratulated the team ______ its win but reminded it ______ the harder match ahead.
        answer: on; of
        words: ['on', of]
        others: [at; of, on; for, at; for]
        reason: We congratulate people *on* a success and remind them *of* something.
      - sentence: The pump could not cope ______ the flood, and this resulted ______ a week's shutdown.
        answer: with; in
        words: [with, in]
        others: [to; in, with; to, to; to]
        reason: One copes *with* a difficulty, and a cause results *in* its effect.
      - sentence: She prefers drawing ______ writing, and is very fond ______ old maps.
        answer: to; of
        words: [to, of]
        others: [than; of, to; for, than; for]
        reason: One prefers one thing *to* another and is fond *of* it.
      - sentence: Visitors must refrain ______ touching the controls and abide ______ the rules of the plant.
        answer: from; by
        words: [from, by]
        others: [of; by, from; to, of; to]
        reason: One refrains *from* an act and abides *by* a rule.
      - sentence: Cast iron is prone ______ cracking, so the welder must beware ______ sudden cooling.
        answer: to; of
        words: [to, of]
        others: [for; of, to; from, for; from]
        reason: A thing is prone *to* a fault, and one is told to beware *of* a danger.
      - sentence: The residents objected ______ the new road and succeeded ______ having it moved.
        answer: to; in
        words: [to, in]
        others: [for; in, to; to, for; to]
        reason: One objects *to* a plan and succeeds *in* doing something.
      - sentence: He apologised ______ losing the file and assured us ______ his full support.
        answer: for; of
        words: [for, of]
        others: [of; of, for; for, of; for]
        reason: One apologises *for* a fault and assures others *of* something.
      - sentence: The strike coincided ______ the festival and prevented many people ______ travelling home.
        answer: with; from
        words: [with, from]
        others: [to; from, with; to, to; to]
        reason: One event coincides *with* another, and people are prevented *from* doing something.
      - sentence: The firm specialises ______ gearboxes and prides itself ______ its prompt service.
        answer: in; on
        words: [in, 'on']
        others: [for; on, in; of, for; of]
        reason: One specialises *in* a field and prides oneself *on* a merit.
      - sentence: A quiet room is conducive ______ study, as it lets one concentrate ______ the work.
        answer: to; on
        words: [to, 'on']
        others: [with; on, to; at, with; at]
        reason: A setting is conducive *to* an activity, and one concentrates *on* a task.
      - sentence: The driver was acquitted ______ the charge, as his account was consistent ______ the evidence.
        answer: of; with
        words: [of, with]
        others: [for; with, of; to, for; to]
        reason: One is acquitted *of* a charge, and one account is consistent *with* another.
text: |
  Two prepositions are missing from this sentence.

  {{ sentence }}
pools:
  - prompt: Select the words that fill the two blanks, in order.
    right: ['{{ answer }}']
    wrong:
      - text: '{{ others[0] }}'
        why: 'The first preposition must be *{{ words[0] }}*.'
      - text: '{{ others[1] }}'
        why: 'The second preposition must be *{{ words[1] }}*.'
      - text: '{{ others[2] }}'
        why: 'Neither preposition fits: the first must be *{{ words[0] }}* and the second *{{ words[1] }}*.'
solution: '{{ reason }}'
