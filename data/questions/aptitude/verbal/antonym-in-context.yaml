title: The opposite of a word in a sentence
exams: [gate]
difficulty: easy
level: recall
givens:
  item:
    rows:
      - question: The committee found her reasoning **sound**.
        answer: flawed
        others:
          - silent
          - cogent
          - lengthy
        whys:
          - '"Silent" is opposed to "sound" in the sense of noise, which is not the sense here.'
          - '"Cogent" means convincing, so it is a near synonym.'
          - '"Lengthy" means long, which has no bearing on validity.'
        reason: Said of reasoning, "sound" means valid and free from error. Its opposite is "flawed", which
          means containing errors.
      - question: The doctor said that the patient's condition was **grave**.
        answer: mild
        others:
          - critical
          - buried
          - chronic
        whys:
          - '"Critical" means dangerously ill, so it is a near synonym.'
          - '"Buried" relates to the noun "grave", a burial place, which is not the sense here.'
          - '"Chronic" means long-lasting, which concerns duration and not seriousness.'
        reason: Said of a patient's condition, "grave" means very serious. Its opposite is "mild", which means
          not severe.
      - question: The engineer proposed a **novel** method of cooling.
        answer: conventional
        others:
          - factual
          - revolutionary
          - uneconomical
        whys:
          - '"Factual" is opposed to a novel as a work of fiction, which is not the sense here.'
          - '"Revolutionary" means completely new, so it is a near synonym.'
          - '"Uneconomical" means wasteful, which has no bearing on newness.'
        reason: Said of a method, "novel" means new and original. Its opposite is "conventional", which means
          following the usual practice.
      - question: The new dam will **check** the spread of flood water.
        answer: promote
        others:
          - overlook
          - curb
          - measure
        whys:
          - '"Overlook" is opposed to "check" in the sense of inspect, which is not the sense here.'
          - '"Curb" means restrain, so it is a synonym.'
          - Measuring neither helps nor hinders the spread.
        reason: To "check" the spread of something is to hold it back. The opposite is to "promote" it, that is,
          to help it to increase.
      - question: The minister gave a **qualified** approval to the plan.
        answer: unreserved
        others:
          - untrained
          - conditional
          - unofficial
        whys:
          - '"Untrained" is opposed to "qualified" as said of a person, which is not the sense here.'
          - '"Conditional" means subject to conditions, so it is a synonym.'
          - '"Unofficial" means not formally authorised, which has no bearing on conditions.'
        reason: A "qualified" approval is one that is limited by conditions. Its opposite is "unreserved", which
          means complete and without conditions.
      - question: There has been a **marked** rise in exports.
        answer: slight
        others:
          - unlabelled
          - striking
          - seasonal
        whys:
          - '"Unlabelled" is opposed to "marked" in the sense of bearing a label, which is not the sense
            here.'
          - '"Striking" means very noticeable, so it is a synonym.'
          - '"Seasonal" describes the timing of a rise, not its size.'
        reason: A "marked" rise is one large enough to be clearly noticed. Its opposite is "slight", which means
          very small.
      - question: The witness gave a **candid** account of the quarrel.
        answer: evasive
        others:
          - frank
          - lengthy
          - calm
        whys:
          - '"Frank" means open and honest, so it is a synonym.'
          - '"Lengthy" means long, and is the opposite of "brief".'
          - '"Calm" means peaceful, and is the opposite of "agitated".'
        reason: A "candid" account is open and truthful. Its opposite is "evasive", which means avoiding a
          direct answer.
      - question: Water is **scarce** in the district in May.
        answer: plentiful
        others:
          - scanty
          - pure
          - warm
        whys:
          - '"Scanty" means too little, so it is a synonym.'
          - '"Pure" describes the quality of the water, not its amount.'
          - '"Warm" describes the temperature of the water, not its amount.'
        reason: '"Scarce" means in short supply. Its opposite is "plentiful", which means available in large
          amounts.'
      - question: The error had **grave** consequences.
        answer: trivial
        others:
          - serious
          - delayed
          - foreseen
        whys:
          - '"Serious" is a synonym, not an opposite.'
          - '"Delayed" describes when the consequences came, not how serious they were.'
          - '"Foreseen" means expected, which has no bearing on seriousness.'
        reason: Said of consequences, "grave" means serious. Its opposite is "trivial", which means of little
          importance.
      - question: The tablets should **arrest** the disease.
        answer: hasten
        others:
          - acquit
          - halt
          - detect
        whys:
          - '"Acquit" means declare not guilty, and relates to the legal sense of "arrest".'
          - '"Halt" means stop, so it is a synonym.'
          - '"Detect" means discover, which neither stops nor speeds up the disease.'
        reason: To "arrest" a disease is to stop its progress. The opposite is to "hasten" it, that is, to speed
          it up.
      - question: The club's rules are **rigid**.
        answer: flexible
        others:
          - strict
          - recent
          - unwritten
        whys:
          - '"Strict" means firmly enforced, so it is a synonym.'
          - '"Recent" describes the age of the rules, not their strictness.'
          - '"Unwritten" rules may be just as rigid as written ones.'
        reason: '"Rigid" rules are strict and allow no exceptions. The opposite is "flexible", which means able
          to be adjusted.'
      - question: He takes a **keen** interest in music.
        answer: faint
        others:
          - eager
          - secret
          - scholarly
        whys:
          - '"Eager" means enthusiastic, so it is a synonym.'
          - '"Secret" means hidden, and a hidden interest may still be keen.'
          - '"Scholarly" describes the kind of interest, not its strength.'
        reason: A "keen" interest is a strong and eager one. Its opposite is a "faint" interest, which is weak
          or slight.
      - question: The company made a **modest** profit.
        answer: huge
        others:
          - boastful
          - moderate
          - lawful
        whys:
          - '"Boastful" is opposed to "modest" as said of a person, which is not the sense here.'
          - '"Moderate" means not large, so it is a synonym.'
          - '"Lawful" means legal, which has no bearing on the size of the profit.'
        reason: Said of a profit, "modest" means fairly small. Its opposite is "huge", which means very large.
      - question: They decided to **retain** the old furniture.
        answer: discard
        others:
          - keep
          - repair
          - display
        whys:
          - '"Keep" is a synonym, not an opposite.'
          - '"Repair" means mend, and is the opposite of "damage".'
          - '"Display" means show, and is the opposite of "hide".'
        reason: To "retain" something is to continue to keep it. The opposite is to "discard" it, that is, to
          throw it away.
      - question: Her **hostile** reply surprised us.
        answer: friendly
        others:
          - aggressive
          - prompt
          - detailed
        whys:
          - '"Aggressive" means ready to attack, so it is a near synonym.'
          - '"Prompt" describes the speed of the reply, not its attitude.'
          - '"Detailed" describes the fullness of the reply, not its attitude.'
        reason: A "hostile" reply shows enmity or ill will. Its opposite is a "friendly" reply, which shows
          goodwill.
      - question: The dates of the tour are **tentative**.
        answer: definite
        others:
          - provisional
          - convenient
          - distant
        whys:
          - '"Provisional" means subject to change, so it is a synonym.'
          - '"Convenient" means suitable, which has no bearing on whether the dates are fixed.'
          - '"Distant" means far off, which has no bearing on whether the dates are fixed.'
        reason: '"Tentative" dates are not yet settled and may change. The opposite is "definite", which means
          firmly fixed.'
pools:
  - prompt: |
      Select the word that is most nearly opposite in meaning to the word in bold, as used in the following
      sentence.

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
