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
          - That opposes "sound" in the sense of noise.
          - That is close in meaning.
          - Length has no bearing on validity.
        reason: Here "sound" means valid.
      - question: The doctor said that the patient's condition was **grave**.
        answer: mild
        others:
          - critical
          - buried
          - chronic
        whys:
          - That is close in meaning.
          - That belongs with the noun.
          - That means long-lasting.
        reason: Here "grave" means serious.
      - question: The engineer proposed a **novel** method of cooling.
        answer: conventional
        others:
          - factual
          - revolutionary
          - uneconomical
        whys:
          - That opposes "novel" in the sense of fiction.
          - That is close in meaning.
          - Cost has no bearing on newness.
        reason: Here "novel" means new and original.
      - question: The new dam will **check** the spread of flood water.
        answer: promote
        others:
          - overlook
          - curb
          - measure
        whys:
          - That opposes "check" in the sense of inspect.
          - That is close in meaning.
          - Measuring neither helps nor hinders the spread.
        reason: Here "check" means restrain.
      - question: The minister gave a **qualified** approval to the plan.
        answer: unreserved
        others:
          - untrained
          - conditional
          - unofficial
        whys:
          - That opposes "qualified" in the sense of having credentials.
          - That is close in meaning.
          - An approval with conditions may be official or not.
        reason: Here "qualified" means limited by conditions.
      - question: There has been a **marked** rise in exports.
        answer: slight
        others:
          - unlabelled
          - striking
          - seasonal
        whys:
          - That opposes "marked" in the sense of bearing a label.
          - That is close in meaning.
          - That concerns timing, not amount.
        reason: Here "marked" means clearly noticeable.
      - question: The witness gave a **candid** account of the quarrel.
        answer: evasive
        others:
          - frank
          - lengthy
          - calm
        whys:
          - That is a synonym.
          - That opposes "brief".
          - That opposes "agitated".
        reason: Candid means open and frank.
      - question: Water is **scarce** in the district in May.
        answer: plentiful
        others:
          - scanty
          - pure
          - warm
        whys:
          - That is a synonym.
          - That opposes "polluted".
          - That opposes "cold".
        reason: Scarce means in short supply.
      - question: The error had **grave** consequences.
        answer: trivial
        others:
          - serious
          - delayed
          - foreseen
        whys:
          - That is a synonym.
          - That opposes "immediate".
          - That opposes "unexpected".
        reason: Grave here means serious.
      - question: The tablets should **arrest** the disease.
        answer: hasten
        others:
          - acquit
          - halt
          - detect
        whys:
          - That belongs to the legal sense.
          - That is a synonym.
          - That opposes "overlook".
        reason: To arrest a process is to stop it.
      - question: The club's rules are **rigid**.
        answer: flexible
        others:
          - strict
          - recent
          - unwritten
        whys:
          - That is a synonym.
          - That opposes "old".
          - That opposes "written".
        reason: Rigid rules allow no exceptions.
      - question: He takes a **keen** interest in music.
        answer: faint
        others:
          - eager
          - secret
          - scholarly
        whys:
          - That is a synonym.
          - That opposes "open".
          - That names a kind of interest, not its strength.
        reason: A keen interest is a strong one.
      - question: The company made a **modest** profit.
        answer: huge
        others:
          - boastful
          - moderate
          - lawful
        whys:
          - That opposes "modest" said of a person.
          - That is a synonym.
          - That opposes "illegal".
        reason: Modest here means fairly small.
      - question: They decided to **retain** the old furniture.
        answer: discard
        others:
          - keep
          - repair
          - display
        whys:
          - That is a synonym.
          - That opposes "damage".
          - That opposes "hide".
        reason: To retain is to keep.
      - question: Her **hostile** reply surprised us.
        answer: friendly
        others:
          - aggressive
          - prompt
          - detailed
        whys:
          - That is close in meaning.
          - That opposes "late".
          - That opposes "sketchy".
        reason: Hostile means showing enmity.
      - question: The dates of the tour are **tentative**.
        answer: definite
        others:
          - provisional
          - convenient
          - distant
        whys:
          - That is a synonym.
          - That opposes "awkward".
          - That opposes "near".
        reason: Tentative means not yet settled.
text: Select the word most nearly **opposite** in meaning to the word in bold, as it is used here.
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
