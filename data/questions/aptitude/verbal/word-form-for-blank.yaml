title: The form of a word that a blank needs
exams: [gate]
difficulty: easy
level: recall
givens:
  item:
    rows:
      - question: We look forward to ______ you at the conference.
        answer: meeting
        others:
          - meet
          - have met
          - be meeting
        whys:
          - '"To" is not part of an infinitive here.'
          - A preposition cannot take an infinitive.
          - A preposition cannot take an infinitive.
        reason: In "look forward to", the word "to" is a preposition and takes the -ing form.
      - question: The instrument must be handled extremely ______.
        answer: carefully
        others:
          - careful
          - carefulness
          - caring
        whys:
          - That is an adjective.
          - That is a noun.
          - That is a participle with another meaning.
        reason: An adverb is needed to describe "handled".
      - question: The ______ of the pump has been proved by years of service.
        answer: reliability
        others:
          - reliable
          - reliably
          - reliance
        whys:
          - That is an adjective.
          - That is an adverb.
          - That noun means dependence and takes "on".
        reason: A noun is needed between "the" and "of", and the quality meant is being reliable.
      - question: The operator denied ______ the safety guard.
        answer: removing
        others:
          - to remove
          - remove
          - removed
        whys:
          - '"Deny" does not take an infinitive.'
          - A bare verb cannot follow "denied".
          - A participle alone cannot be the object.
        reason: '"Deny" takes the -ing form.'
      - question: A small car is more ______ to run than a large one.
        answer: economical
        others:
          - economy
          - economically
          - economise
        whys:
          - That is a noun.
          - That is an adverb.
          - That is a verb.
        reason: The adjective that means thrifty is "economical".
      - question: The manager made him ______ the report.
        answer: rewrite
        others:
          - to rewrite
          - rewriting
          - rewrote
        whys:
          - Active "make" takes no "to".
          - '"Make" does not take an -ing form.'
          - A past form cannot follow the object.
        reason: '"Make" takes an object and a bare infinitive.'
      - question: She is used to ______ night shifts.
        answer: working
        others:
          - work
          - worked
          - have worked
        whys:
          - '"To" is a preposition here.'
          - A past form cannot follow a preposition.
          - An infinitive cannot follow a preposition.
        reason: '"Be used to" takes an -ing form.'
      - question: We had the boiler ______ by an expert last week.
        answer: inspected
        others:
          - inspect
          - inspecting
          - to inspect
        whys:
          - The boiler does not do the inspecting.
          - That form is active.
          - That form is active.
        reason: '"Have something done" takes the past participle.'
      - question: The lecture was so ______ that half the class slept.
        answer: boring
        others:
          - bored
          - boredom
          - boringly
        whys:
          - That describes the person who has the feeling.
          - That is a noun.
          - That is an adverb.
        reason: The -ing adjective describes what causes a feeling.
      - question: They refused ______ the contract.
        answer: to sign
        others:
          - signing
          - sign
          - signed
        whys:
          - '"Refuse" does not take an -ing form.'
          - The "to" is missing.
          - A past form cannot follow "refused".
        reason: '"Refuse" takes an infinitive with "to".'
      - question: The ribs are added to ______ the casing.
        answer: strengthen
        others:
          - strength
          - strong
          - strongly
        whys:
          - That is a noun.
          - That is an adjective.
          - That is an adverb.
        reason: A verb is needed after "to".
      - question: The soup smells ______.
        answer: delicious
        others:
          - deliciously
          - deliciousness
          - more deliciously
        whys:
          - An adverb cannot describe the soup.
          - That is a noun.
          - That is a comparative adverb.
        reason: Here "smells" is a linking verb, like "is". The word after it describes the soup, not an action, so it is the adjective "delicious".
      - question: Avoid ______ the lens with your fingers.
        answer: touching
        others:
          - to touch
          - touch
          - touched
        whys:
          - '"Avoid" does not take an infinitive.'
          - A bare verb cannot be the object.
          - A past form cannot be the object.
        reason: '"Avoid" takes an -ing form.'
      - question: The ______ of the gauge is checked every month.
        answer: accuracy
        others:
          - accurate
          - accurately
          - inaccurate
        whys:
          - That is an adjective.
          - That is an adverb.
          - That is an adjective too.
        reason: A noun is needed between "the" and "of".
      - question: The two designs are ______ different.
        answer: completely
        others:
          - complete
          - completion
          - completed
        whys:
          - That is an adjective or a verb.
          - That is a noun.
          - That is a participle.
        reason: An adverb modifies an adjective.
      - question: You had better ______ a doctor today.
        answer: consult
        others:
          - to consult
          - consulting
          - consulted
        whys:
          - '"Had better" takes no "to".'
          - An -ing form cannot follow "had better".
          - '"Had" does not form a perfect here.'
        reason: '"Had better" takes the bare infinitive.'
text: Select the form that correctly fills the blank.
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
