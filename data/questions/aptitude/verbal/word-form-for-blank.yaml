title: The form of a word that a blank needs
exams: [gate]
difficulty: easy
level: recall
text: Select the form that correctly fills the blank.
pools:
  - prompt: We look forward to ______ you at the conference.
    right: [meeting]
    wrong:
      - text: meet
        why: '"To" is not part of an infinitive here.'
      - text: have met
        why: A preposition cannot take an infinitive.
      - text: be meeting
        why: A preposition cannot take an infinitive.
    solution: In "look forward to", the word "to" is a preposition and takes the -ing form.
  - prompt: The instrument must be handled extremely ______.
    right: [carefully]
    wrong:
      - text: careful
        why: That is an adjective.
      - text: carefulness
        why: That is a noun.
      - text: caring
        why: That is a participle with another meaning.
    solution: An adverb is needed to describe "handled".
  - prompt: The ______ of the pump has been proved by years of service.
    right: [reliability]
    wrong:
      - text: reliable
        why: That is an adjective.
      - text: reliably
        why: That is an adverb.
      - text: reliance
        why: That noun means dependence and takes "on".
    solution: A noun is needed between "the" and "of", and the quality meant is being reliable.
  - prompt: The operator denied ______ the safety guard.
    right: [removing]
    wrong:
      - text: to remove
        why: '"Deny" does not take an infinitive.'
      - text: remove
        why: A bare verb cannot follow "denied".
      - text: removed
        why: A participle alone cannot be the object.
    solution: '"Deny" takes the -ing form.'
  - prompt: A small car is more ______ to run than a large one.
    right: [economical]
    wrong:
      - text: economy
        why: That is a noun.
      - text: economically
        why: That is an adverb.
      - text: economise
        why: That is a verb.
    solution: The adjective that means thrifty is "economical".
