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
        reason: The verb "comply" (obey a rule) always takes *with*, and "abstain" (keep oneself from an act)
          takes *from*.
      - sentence: The new alloy is superior ______ the old one and is capable ______ bearing higher loads.
        answer: to; of
        words: [to, of]
        others: [than; of, to; for, than; for]
        reason: '"Superior" (better) takes *to* and never "than", and "capable" (able) takes *of* with an -ing
          form.'
      - sentence: The clerk was accused ______ fraud and was barred ______ entering the office.
        answer: of; from
        words: [of, from]
        others: [for; from, of; to, for; to]
        reason: '"Accused" takes *of* before the offence, and "barred" (forbidden) takes *from* before the
          action.'
      - sentence: The editor insisted ______ a second review, as the paper was devoid ______ evidence.
        answer: on; of
        words: ['on', of]
        others: [for; of, on; from, for; from]
        reason: The verb "insist" (demand firmly) takes *on*, and the adjective "devoid" (completely lacking)
          takes *of*.
      - sentence: The committee consists ______ five members, all of whom are averse ______ taking risks.
        answer: of; to
        words: [of, to]
        others: [with; to, of; at, with; at]
        reason: '"Consist" takes *of* before the parts that make up a whole, and "averse" (opposed) takes *to*.'
      - sentence: The delay was attributed ______ the floods, which deprived the plant ______ its coal.
        answer: to; of
        words: [to, of]
        others: [on; of, to; from, on; from]
        reason: '"Attributed" takes *to* before the cause of an event, and "deprive" takes *of* before the thing
          taken away.'
      - sentence: She has lived in this town ______ 2015 and has taught at its school ______ the past six years.
        answer: since; for
        words: [since, for]
        others: [for; for, since; since, for; since]
        reason: '*Since* is used with the point of time at which an action began, such as 2015. *For* is used
          with a length of time, such as six years.'
      - sentence: The villagers rely ______ the canal and are accustomed ______ sharing its water.
        answer: on; to
        words: ['on', to]
        others: [at; to, on; for, at; for]
        reason: The verb "rely" (depend) takes *on*, and the adjective "accustomed" (used to something by habit)
          takes *to*.
      - sentence: Constant noise is detrimental ______ health and interferes ______ sleep.
        answer: to; with
        words: [to, with]
        others: [at; with, to; on, at; on]
        reason: The adjective "detrimental" (harmful) takes *to*, and "interfere" in the sense of disturb takes
          *with*.
      - sentence: The coach congratulated the team ______ its win but reminded it ______ the harder match ahead.
        answer: on; of
        words: ['on', of]
        others: [at; of, on; for, at; for]
        reason: '"Congratulate" takes *on* before the achievement, and "remind" takes *of* before the thing to
          be remembered.'
      - sentence: The pump could not cope ______ the flood, and this resulted ______ a week's shutdown.
        answer: with; in
        words: [with, in]
        others: [to; in, with; to, to; to]
        reason: The verb "cope" (manage a difficulty) takes *with*, and "result" takes *in* before the effect
          produced.
      - sentence: She prefers drawing ______ writing, and is very fond ______ old maps.
        answer: to; of
        words: [to, of]
        others: [than; of, to; for, than; for]
        reason: '"Prefer" compares two activities with *to* and not "than", and the adjective "fond" (having a
          liking) takes *of*.'
      - sentence: Visitors must refrain ______ touching the controls and abide ______ the rules of the plant.
        answer: from; by
        words: [from, by]
        others: [of; by, from; to, of; to]
        reason: The verb "refrain" (hold oneself back) takes *from*, and "abide" in the sense of obey takes
          *by*.
      - sentence: Cast iron is prone ______ cracking, so the welder must beware ______ sudden cooling.
        answer: to; of
        words: [to, of]
        others: [for; of, to; from, for; from]
        reason: The adjective "prone" (likely to suffer) takes *to*, and "beware" (be careful) takes *of* before
          the danger.
      - sentence: The residents objected ______ the new road and succeeded ______ having it moved.
        answer: to; in
        words: [to, in]
        others: [for; in, to; to, for; to]
        reason: The verb "object" (express opposition) takes *to*, and "succeed" takes *in* before the thing
          achieved.
      - sentence: He apologised ______ losing the file and assured us ______ his full support.
        answer: for; of
        words: [for, of]
        others: [of; of, for; for, of; for]
        reason: '"Apologise" takes *for* before the fault, and "assure" takes *of* before the thing promised.'
      - sentence: The strike coincided ______ the festival and prevented many people ______ travelling home.
        answer: with; from
        words: [with, from]
        others: [to; from, with; to, to; to]
        reason: The verb "coincide" (happen at the same time) takes *with*, and "prevent" takes *from* before
          the action stopped.
      - sentence: The firm specialises ______ gearboxes and prides itself ______ its prompt service.
        answer: in; on
        words: [in, 'on']
        others: [for; on, in; of, for; of]
        reason: '"Specialise" takes *in* before a field of work, and "pride oneself" (be proud) takes *on*
          before the merit.'
      - sentence: A quiet room is conducive ______ study, as it lets one concentrate ______ the work.
        answer: to; on
        words: [to, 'on']
        others: [with; on, to; at, with; at]
        reason: The adjective "conducive" (favourable) takes *to*, and the verb "concentrate" (fix the mind)
          takes *on*.
      - sentence: The driver was acquitted ______ the charge, as his account was consistent ______ the evidence.
        answer: of; with
        words: [of, with]
        others: [for; with, of; to, for; to]
        reason: '"Acquitted" (declared not guilty) takes *of* before the charge, and "consistent" (in agreement)
          takes *with*.'
pools:
  - prompt: |-
      Select the option that correctly fills the two blanks, in order.

      {{ sentence }}
    right: ['{{ answer }}']
    wrong:
      - text: '{{ others[0] }}'
        why: The second preposition is correct, but the first must be *{{ words[0] }}*.
      - text: '{{ others[1] }}'
        why: The first preposition is correct, but the second must be *{{ words[1] }}*.
      - text: '{{ others[2] }}'
        why: 'Neither preposition fits: the first must be *{{ words[0] }}* and the second *{{ words[1] }}*.'
solution: '{{ reason }} So the blanks are *{{ words[0] }}* and *{{ words[1] }}*.'
