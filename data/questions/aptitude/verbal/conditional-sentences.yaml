title: Verb forms in conditional sentences
exams: [gate]
difficulty: easy
level: recall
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
          - '"Will" is used for a condition that may still be fulfilled, but this one is past.'
          - The past perfect belongs in the if-clause; the result needs "would have".
          - The simple present states a general truth, not the result of one past event.
        reason: '"Had checked" states a past condition that was not fulfilled. The result of such a condition
          takes "would have" with the past participle, so the blank is "would not have happened".'
      - question: If it ______ tomorrow, the match will be postponed.
        answer: rains
        others:
          - would rain
          - had rained
          - rained
        whys:
          - '"Would" belongs in the result of an imaginary condition, not in the if-clause.'
          - '"Had rained" refers to the past, and cannot go with "tomorrow".'
          - '"Rained" would need the result "would be postponed".'
        reason: The result "will be postponed" shows a real possibility in the future. The if-clause of such a
          sentence takes the simple present, so the blank is "rains".
      - question: If I ______ in your position now, I would accept the offer.
        answer: were
        others:
          - will be
          - would be
          - have been
        whys:
          - '"Will be" refers to the future, and does not go with "now" and "would accept".'
          - '"Would" belongs in the main clause, not in the if-clause.'
          - '"Have been" states a fact, not an imaginary condition.'
        reason: '"Now" and "would accept" show an imaginary condition in the present. Such a condition takes the
          subjunctive "were" with every subject, so it reads "If I were".'
      - question: Had the warning ______ in time, the village would have been evacuated.
        answer: been issued
        others:
          - issued
          - being issued
          - was issued
        whys:
          - The warning receives the action, so the passive is needed.
          - '"Had" must be followed by the past participle "been", not by "being".'
          - '"Had" must be followed by the past participle "been", not by "was".'
        reason: '"Had" at the start replaces "if" in an unfulfilled past condition. A warning does not issue
          anything but is issued, so the passive is needed: "Had the warning been issued".'
      - question: Unless you ______ the form by Friday, your application will be rejected.
        answer: submit
        others:
          - do not submit
          - would submit
          - had submitted
        whys:
          - '"Unless" is already negative, so "do not" reverses the meaning.'
          - '"Would" is not used in a real condition whose result has "will".'
          - '"Had submitted" states an unfulfilled past condition, but Friday is still to come.'
        reason: '"Unless" means "if not", so it needs no further negative. A real future condition takes the
          simple present, so the blank is "submit".'
      - question: If she ______ earlier yesterday, she would have caught the train.
        answer: had left
        others:
          - leaves
          - would leave
          - has left
        whys:
          - '"Leaves" is in the present, and cannot go with "yesterday".'
          - '"Would" belongs in the main clause, not in the if-clause.'
          - The present perfect "has left" cannot go with "yesterday".
        reason: '"Yesterday" and "would have caught" show a past condition that was not fulfilled. The if-clause
          of such a sentence takes the past perfect, so the blank is "had left".'
      - question: If I had a car, I ______ to work.
        answer: would drive
        others:
          - will drive
          - have driven
          - am driving
        whys:
          - '"Will drive" needs the real condition "if I have a car".'
          - '"Have driven" reports a fact, but the condition is imaginary.'
          - '"Am driving" reports what is happening, but the condition is imaginary.'
        reason: '"If I had a car" is an imaginary condition in the present, as the speaker has no car. Its
          result takes "would" with the base verb, so the blank is "would drive".'
      - question: If ice is heated, it ______.
        answer: melts
        others:
          - melted
          - would have melted
          - had melted
        whys:
          - The past "melted" does not match the present "is heated".
          - '"Would have melted" needs the past condition "had been heated".'
          - '"Had melted" would put the melting before the heating.'
        reason: The sentence states a general truth, which holds every time that ice is heated. Both clauses
          then take the simple present, so "is heated" is followed by "melts".
      - question: Should you ______ any help, please ring the office.
        answer: need
        others:
          - needed
          - to need
          - needing
        whys:
          - '"Should" cannot be followed by the past form "needed".'
          - '"Should" is followed by the base verb without "to".'
          - '"Should" cannot be followed directly by an -ing form.'
        reason: '"Should you" is a formal way of saying "if you should". The modal verb "should" is followed by
          the base form without "to", so the blank is "need".'
      - question: Were the firm ______ its prices, it would lose customers.
        answer: to raise
        others:
          - raise
          - raised
          - raises
        whys:
          - The pattern is "were to raise", so "to" cannot be omitted.
          - '"Were raised" is passive, and cannot take the object "its prices".'
          - '"Were" is already the verb of the clause, so "raises" cannot follow it.'
        reason: '"Were the firm to raise" is the inverted form of "if the firm were to raise", which supposes a
          future event. "Were" in this pattern is followed by "to" and the base verb.'
      - question: If he had taken that job last year, he ______ in Chennai now.
        answer: would be living
        others:
          - will be living
          - had lived
          - has lived
        whys:
          - '"Will" is used with a real condition, but he did not take the job.'
          - '"Had lived" refers to the past, and cannot go with "now".'
          - '"Has lived" reports a fact, but the result is imaginary.'
        reason: '"Had taken" is an unfulfilled past condition, and "now" puts its result in the present. An
          imaginary present result takes "would be", so the blank is "would be living".'
      - question: I wish I ______ the instructions before I started yesterday.
        answer: had read
        others:
          - have read
          - will read
          - am reading
        whys:
          - '"Wish" does not take the present perfect.'
          - '"Will read" refers to the future, but the regret is about yesterday.'
          - '"Am reading" refers to the present, but the regret is about yesterday.'
        reason: '"I wish" with "yesterday" expresses regret about something not done in the past. Such a wish
          takes the past perfect, so the blank is "had read".'
      - question: You may borrow the drill provided that you ______ it tomorrow.
        answer: return
        others:
          - had returned
          - would have returned
          - returning
        whys:
          - '"Had returned" refers to the past, and cannot go with "tomorrow".'
          - '"Would have returned" describes an imaginary past result, not a future condition.'
          - '"Returning" alone cannot be the verb of the subject "you".'
        reason: '"Provided that" means "only if", and introduces a real condition. Such a clause takes the
          simple present even for a future time, so the blank is "return".'
      - question: But for your help last week, we ______ the order, which we won.
        answer: would have lost
        others:
          - will lose
          - have lost
          - are losing
        whys:
          - '"Will lose" refers to the future, but the order has already been won.'
          - '"Have lost" states a fact, which contradicts "which we won".'
          - '"Are losing" refers to the present, but the order has already been won.'
        reason: '"But for your help" means "if you had not helped", an imaginary condition in the past. Its
          result takes "would have" with the past participle, so the blank is "would have lost".'
      - question: If it ______ for the fog, the plane would have landed on time.
        answer: had not been
        others:
          - is not
          - has not been
          - would not be
        whys:
          - '"Is not" is in the present, and does not match "would have landed".'
          - '"Has not been" is the present perfect, but the past perfect is needed.'
          - '"Would" belongs in the main clause, not in the if-clause.'
        reason: '"Would have landed" is the result of an imaginary past condition. The if-clause then takes the
          past perfect, so it reads "If it had not been for the fog".'
      - question: Take an umbrella in case it ______ later.
        answer: rains
        others:
          - would have rained
          - had rained
          - raining
        whys:
          - '"Would have rained" refers to an imaginary past, and cannot go with "later".'
          - '"Had rained" refers to the past, and cannot go with "later".'
          - '"Raining" alone cannot be the verb of the subject "it".'
        reason: '"In case" introduces a future possibility against which a precaution is taken. Like "if", it
          takes the simple present for the future, so the blank is "rains".'
pools:
  - prompt: |-
      Select the option that correctly completes the following sentence.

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
