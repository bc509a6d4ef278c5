title: Question tags and inverted word order
exams: [gate]
difficulty: easy
level: recall
givens:
  item:
    rows:
      - question: She hardly ever misses a lecture, ______?
        answer: does she
        others:
          - doesn't she
          - is she
          - has she
        whys:
          - A negative statement takes a positive tag.
          - The verb "misses" needs "does".
          - The statement has no auxiliary "has".
        reason: '"Hardly" makes the statement negative, so the tag is positive.'
      - question: No sooner ______ than the lights went out.
        answer: had the meeting begun
        others:
          - the meeting had begun
          - did the meeting began
          - has the meeting begun
        whys:
          - The auxiliary must come before the subject.
          - '"Did" takes the base form "begin".'
          - The sentence is in the past.
        reason: A negative phrase at the start puts the auxiliary before the subject.
      - question: Not only ______ the fault, but he also repaired it.
        answer: did he find
        others:
          - he found
          - did he found
          - he did find
        whys:
          - The order must be inverted.
          - '"Did" takes the base form "find".'
          - The auxiliary must come before the subject.
        reason: '"Not only" at the start needs an auxiliary before the subject.'
      - question: The readings were checked twice, ______?
        answer: weren't they
        others:
          - isn't it
          - didn't they
          - haven't they
        whys:
          - The tag must agree with the subject and the tense.
          - The auxiliary in the statement is "were".
          - The sentence has no auxiliary "have".
        reason: A positive statement takes a negative tag that repeats its auxiliary.
      - question: Nobody was hurt in the fire, ______?
        answer: were they
        others:
          - weren't they
          - did they
          - wasn't it
        whys:
          - A negative statement takes a positive tag.
          - The tag repeats the verb "be".
          - The tag must be positive and refer to people.
        reason: '"Nobody" is negative, so the tag is positive, and it is taken up by "they".'
      - question: Let us take a short break, ______?
        answer: shall we
        others:
          - do we
          - aren't we
          - haven't we
        whys:
          - That follows a negative present statement.
          - The sentence has no form of "be".
          - The sentence has no perfect verb.
        reason: A suggestion with "let us" takes "shall we".
      - question: I am next in the queue, ______?
        answer: aren't I
        others:
          - isn't it
          - don't I
          - wasn't I
        whys:
          - The tag must repeat the subject "I".
          - The tag must use "be".
          - The statement is in the present.
        reason: The standard tag for "I am" is "aren't I".
      - question: There is no fuel left, ______?
        answer: is there
        others:
          - isn't there
          - is it
          - does there
        whys:
          - '"No" already makes the statement negative.'
          - The tag must repeat "there".
          - The tag must use "be".
        reason: A negative statement takes a positive tag with "there".
      - question: Your brother works in Surat, ______?
        answer: doesn't he
        others:
          - isn't it
          - isn't he
          - didn't he
        whys:
          - The tag must match the subject and verb.
          - The verb is not "be".
          - The statement is in the present.
        reason: A positive statement takes a negative tag. "Works" is a simple present with no auxiliary, so the tag uses "does", with the pronoun "he".
      - question: You had better leave now, ______?
        answer: hadn't you
        others:
          - didn't you
          - haven't you
          - aren't you
        whys:
          - '"Had" is an auxiliary here.'
          - The form must stay "had".
          - The sentence has no form of "be".
        reason: The tag repeats "had".
      - question: They cannot swim, ______?
        answer: can they
        others:
          - can't they
          - do they
          - are they
        whys:
          - The tag must be positive.
          - The tag must repeat "can".
          - The sentence has no form of "be".
        reason: A negative statement takes a positive tag with the same modal.
      - question: Never before ______ such a large crowd.
        answer: had we seen
        others:
          - we had seen
          - we saw
          - had we saw
        whys:
          - The inversion is missing.
          - The inversion is missing.
          - '"Had" needs the past participle.'
        reason: An opening negative puts the auxiliary before the subject.
      - question: Only after the test ______ the crack.
        answer: did they notice
        others:
          - they noticed
          - did they noticed
          - noticed they
        whys:
          - The inversion is missing.
          - '"Did" takes the bare infinitive.'
          - The inversion needs "did".
        reason: '"Only after" at the start inverts the main clause.'
      - question: Under no circumstances ______ this door.
        answer: should you open
        others:
          - you should open
          - should you not open
          - should open you
        whys:
          - The inversion is missing.
          - The negative is doubled.
          - The subject must follow the modal.
        reason: An opening negative puts the modal before the subject.
      - question: Mohan does not eat fish, and neither ______.
        answer: does his sister
        others:
          - his sister does
          - doesn't his sister
          - is his sister
        whys:
          - The inversion is missing.
          - The negative is doubled.
          - The auxiliary must be "does".
        reason: '"Neither" takes a positive auxiliary before the subject.'
      - question: Hardly ______ the station when the train left.
        answer: had we reached
        others:
          - we had reached
          - have we reached
          - did we reached
        whys:
          - The inversion is missing.
          - The events are in the past.
          - '"Did" cannot take a past form.'
        reason: '"Hardly ... when" takes the inverted past perfect.'
text: Select the option that completes the sentence in standard English.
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
