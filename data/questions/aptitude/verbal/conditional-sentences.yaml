title: Verb forms in conditional sentences
exams: [gate]
difficulty: easy
level: direct
givens:
  item:
    rows:
      - question: If the driver had checked the brakes that morning, the accident ______.
        answer: would not have happened
        others:
          - will not have happened
          - had not been happening
          - does not happen
        whys:
          - '"Will" belongs to a real condition.'
          - The past perfect belongs in the if-clause only.
          - The present tense states a general truth.
        reason: An unreal past condition takes "would have" with the past participle.
      - question: If it ______ tomorrow, the match will be postponed.
        answer: rains
        others:
          - would rain
          - had rained
          - rained
        whys:
          - '"Would" belongs in the main clause of an unreal condition.'
          - That states an unreal past condition.
          - That would need "would be postponed".
        reason: A real future condition takes the simple present.
      - question: If I ______ in your position now, I would accept the offer.
        answer: were
        others:
          - will be
          - would be
          - have been
        whys:
          - '"Will" is not used in such an if-clause.'
          - '"Would" belongs in the main clause.'
          - The present perfect does not state an unreal condition.
        reason: An unreal present condition takes "were".
      - question: Had the warning ______ in time, the village would have been evacuated.
        answer: been issued
        others:
          - issued
          - being issued
          - was issued
        whys:
          - The warning receives the action, so the passive is needed.
          - '"Had" must be followed by a past participle.'
          - '"Had" cannot be followed by "was".'
        reason: '"Had" at the start replaces "if", and the passive past perfect is "had been issued".'
      - question: Unless you ______ the form by Friday, your application will be rejected.
        answer: submit
        others:
          - do not submit
          - would submit
          - had submitted
        whys:
          - '"Unless" is already negative.'
          - '"Would" is not used in a real condition.'
          - That states an unreal past condition.
        reason: '"Unless" means "if not" and takes the simple present for the future.'
      - question: If she ______ earlier yesterday, she would have caught the train.
        answer: had left
        others:
          - leaves
          - would leave
          - has left
        whys:
          - That is a real present condition.
          - '"Would" belongs in the result.'
          - That cannot go with "yesterday".
        reason: An unreal past condition takes the past perfect.
      - question: If I had a car, I ______ to work.
        answer: would drive
        others:
          - will drive
          - have driven
          - am driving
        whys:
          - That needs "if I have".
          - That reports a fact.
          - That reports what is happening.
        reason: An unreal present condition takes "would" in the result.
      - question: If ice is heated, it ______.
        answer: melts
        others:
          - melted
          - would have melted
          - had melted
        whys:
          - The past does not follow "is heated".
          - That needs an unreal past condition.
          - The result cannot precede the heating.
        reason: A general truth takes the present in both clauses.
      - question: Should you ______ any help, please ring the office.
        answer: need
        others:
          - needed
          - to need
          - needing
        whys:
          - A modal cannot take a past form.
          - '"Should" takes no "to".'
          - That form cannot follow a modal.
        reason: '"Should" takes the bare infinitive.'
      - question: Were the firm ______ its prices, it would lose customers.
        answer: to raise
        others:
          - raise
          - raised
          - raises
        whys:
          - The "to" is missing.
          - A passive cannot take the object "its prices".
          - The clause already has a finite verb.
        reason: '"Were ... to" states a supposed future event.'
      - question: If he had taken that job last year, he ______ in Chennai now.
        answer: would be living
        others:
          - will be living
          - had lived
          - has lived
        whys:
          - '"Will" belongs to a real condition.'
          - That cannot go with "now".
          - That reports a fact.
        reason: An unreal past with a present result takes "would be".
      - question: I wish I ______ the instructions before I started yesterday.
        answer: had read
        others:
          - have read
          - will read
          - am reading
        whys:
          - '"Wish" does not take the present perfect.'
          - That refers to the future.
          - That refers to the present.
        reason: A regret about the past takes the past perfect.
      - question: You may borrow the drill provided that you ______ it tomorrow.
        answer: return
        others:
          - had returned
          - would have returned
          - returning
        whys:
          - That is an unreal past condition.
          - That is an unreal result.
          - The clause needs a finite verb.
        reason: A real future condition takes the present.
      - question: But for your help last week, we ______ the order, which we won.
        answer: would have lost
        others:
          - will lose
          - have lost
          - are losing
        whys:
          - The matter is already over.
          - The order was won.
          - The order was won last week.
        reason: '"But for" states an unreal condition, here in the past.'
      - question: If it ______ for the fog, the plane would have landed on time.
        answer: had not been
        others:
          - is not
          - has not been
          - would not be
        whys:
          - That is a real present condition.
          - That cannot state an unreal condition.
          - '"Would" belongs in the result.'
        reason: An unreal past condition takes the past perfect.
      - question: Take an umbrella in case it ______ later.
        answer: rains
        others:
          - would have rained
          - had rained
          - raining
        whys:
          - That is an unreal past result.
          - That cannot go with "later".
          - The clause needs a finite verb.
        reason: '"In case" takes the present for a future event.'
text: Select the option that completes the sentence in standard formal English.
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
