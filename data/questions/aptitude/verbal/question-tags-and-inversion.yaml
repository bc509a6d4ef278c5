title: Question tags and inverted word order
exams: [gate]
difficulty: easy
level: recall
text: Select the option that completes the sentence in standard English.
pools:
  - prompt: She hardly ever misses a lecture, ______?
    right: [does she]
    wrong:
      - text: doesn't she
        why: A negative statement takes a positive tag.
      - text: is she
        why: The verb "misses" needs "does".
      - text: has she
        why: The statement has no auxiliary "has".
    solution: '"Hardly" makes the statement negative, so the tag is positive.'
  - prompt: No sooner ______ than the lights went out.
    right: [had the meeting begun]
    wrong:
      - text: the meeting had begun
        why: The auxiliary must come before the subject.
      - text: did the meeting began
        why: '"Did" takes the base form "begin".'
      - text: has the meeting begun
        why: The sentence is in the past.
    solution: A negative phrase at the start puts the auxiliary before the subject.
  - prompt: Not only ______ the fault, but he also repaired it.
    right: [did he find]
    wrong:
      - text: he found
        why: The order must be inverted.
      - text: did he found
        why: '"Did" takes the base form "find".'
      - text: he did find
        why: The auxiliary must come before the subject.
    solution: '"Not only" at the start needs an auxiliary before the subject.'
  - prompt: The readings were checked twice, ______?
    right: [weren't they]
    wrong:
      - text: isn't it
        why: The tag must agree with the subject and the tense.
      - text: didn't they
        why: The auxiliary in the statement is "were".
      - text: haven't they
        why: The sentence has no auxiliary "have".
    solution: A positive statement takes a negative tag that repeats its auxiliary.
  - prompt: Nobody was hurt in the fire, ______?
    right: [were they]
    wrong:
      - text: weren't they
        why: A negative statement takes a positive tag.
      - text: did they
        why: The tag repeats the verb "be".
      - text: wasn't it
        why: The tag must be positive and refer to people.
    solution: '"Nobody" is negative, so the tag is positive, and it is taken up by "they".'
