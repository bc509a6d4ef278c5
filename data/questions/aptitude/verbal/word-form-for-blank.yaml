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
          - '"Meet" would form an infinitive, but "to" is a preposition here.'
          - '"Have met" would form a perfect infinitive, but "to" is a preposition here.'
          - '"Be meeting" would form a continuous infinitive, but "to" is a preposition here.'
        reason: In "look forward to", the word "to" is a preposition and not part of an infinitive. A verb after
          a preposition takes the -ing form, so the blank is "meeting".
      - question: The instrument must be handled extremely ______.
        answer: carefully
        others:
          - careful
          - carefulness
          - caring
        whys:
          - '"Careful" is an adjective, and cannot describe the verb "handled".'
          - '"Carefulness" is a noun, and cannot describe the verb "handled".'
          - '"Caring" is an adjective meaning kind, and cannot describe the verb "handled".'
        reason: The blank tells how the instrument must be handled. A word that describes a verb is an adverb,
          so the blank is "carefully".
      - question: The ______ of the pump has been proved by years of service.
        answer: reliability
        others:
          - reliable
          - reliably
          - reliance
        whys:
          - '"Reliable" is an adjective, but a noun is needed.'
          - '"Reliably" is an adverb, but a noun is needed.'
          - '"Reliance" means dependence on something else, which is not a quality of the pump.'
        reason: A noun is needed between "the" and "of". Years of service prove that a pump can be depended on,
          and the noun for this quality is "reliability".
      - question: The operator denied ______ the safety guard.
        answer: removing
        others:
          - to remove
          - remove
          - removed
        whys:
          - '"Deny" takes the -ing form, not the infinitive "to remove".'
          - The base form "remove" cannot be the object of "denied".
          - The past form "removed" cannot be the object of "denied".
        reason: The verb "deny" is followed by a gerund (the -ing form), never by an infinitive. So the operator
          "denied removing" the guard.
      - question: A small car is more ______ to run than a large one.
        answer: economical
        others:
          - economy
          - economically
          - economise
        whys:
          - '"Economy" is a noun, but an adjective is needed.'
          - '"Economically" is an adverb, but an adjective is needed.'
          - '"Economise" is a verb, but an adjective is needed.'
        reason: The blank follows "is more" and describes the car, so it needs an adjective. The adjective that
          means cheap to run is "economical".
      - question: The manager made him ______ the report.
        answer: rewrite
        others:
          - to rewrite
          - rewriting
          - rewrote
        whys:
          - '"To" is used after "make" only in the passive, as in "he was made to rewrite".'
          - '"Made him" takes the base verb, not the -ing form.'
          - The tense is already shown by "made", so the second verb cannot be in the past.
        reason: '"Make" in the sense of compel is followed by an object and the base verb without "to". So the
          manager "made him rewrite" the report.'
      - question: She is used to ______ night shifts.
        answer: working
        others:
          - work
          - worked
          - have worked
        whys:
          - The base form follows "used to" for a past habit, but "is used to" needs the -ing form.
          - The past form "worked" cannot follow the preposition "to".
          - '"Have worked" would form an infinitive, but "to" is a preposition here.'
        reason: '"Is used to" means is accustomed to, and its "to" is a preposition. A verb after a preposition
          takes the -ing form, so the blank is "working".'
      - question: We had the boiler ______ by an expert last week.
        answer: inspected
        others:
          - inspect
          - inspecting
          - to inspect
        whys:
          - '"Inspect" is active, and would mean that the boiler did the inspecting.'
          - '"Inspecting" is active, but the boiler receives the action.'
          - '"To inspect" describes a task still to be done, and does not go with "by an expert".'
        reason: '"To have something done" means to arrange for someone else to do it, and takes the past
          participle. The boiler receives the action, so the blank is "inspected".'
      - question: The lecture was so ______ that half the class slept.
        answer: boring
        others:
          - bored
          - boredom
          - boringly
        whys:
          - '"Bored" describes the people who have the feeling, not its cause.'
          - '"Boredom" is a noun, but an adjective is needed.'
          - '"Boringly" is an adverb, but an adjective is needed.'
        reason: An adjective is needed after "was so". The -ing adjective describes what causes a feeling, and
          the lecture caused the boredom, so it was "boring".
      - question: They refused ______ the contract.
        answer: to sign
        others:
          - signing
          - sign
          - signed
        whys:
          - '"Refuse" takes an infinitive, not the -ing form "signing".'
          - The infinitive after "refuse" needs "to" before "sign".
          - The past form "signed" cannot follow "refused".
        reason: The verb "refuse" is followed by an infinitive with "to", not by an -ing form. So they "refused
          to sign" the contract.
      - question: The ribs are added to ______ the casing.
        answer: strengthen
        others:
          - strength
          - strong
          - strongly
        whys:
          - '"Strength" is a noun, and cannot take the object "the casing".'
          - '"Strong" is an adjective, but a verb is needed.'
          - '"Strongly" is an adverb, but a verb is needed.'
        reason: The blank gives the purpose of the ribs and has the object "the casing", so it needs a verb. The
          verb that means to make stronger is "strengthen".
      - question: The soup smells ______.
        answer: delicious
        others:
          - deliciously
          - deliciousness
          - more deliciously
        whys:
          - '"Deliciously" is an adverb, and cannot describe the noun "soup".'
          - '"Deliciousness" is a noun, but an adjective is needed.'
          - '"More deliciously" is an adverb, and cannot describe the noun "soup".'
        reason: Here "smells" is a linking verb, like "is". The word after it describes the soup, not an action, so it is the adjective "delicious".
      - question: Avoid ______ the lens with your fingers.
        answer: touching
        others:
          - to touch
          - touch
          - touched
        whys:
          - '"Avoid" takes the -ing form, not the infinitive "to touch".'
          - The base form "touch" cannot follow "avoid" as a verb.
          - The past form "touched" cannot be the object of "avoid".
        reason: The verb "avoid" is followed by a gerund (the -ing form), never by an infinitive. So the
          instruction is "Avoid touching the lens".
      - question: The ______ of the gauge is checked every month.
        answer: accuracy
        others:
          - accurate
          - accurately
          - inaccurate
        whys:
          - '"Accurate" is an adjective, but a noun is needed.'
          - '"Accurately" is an adverb, but a noun is needed.'
          - '"Inaccurate" is an adjective, but a noun is needed.'
        reason: The blank lies between "the" and "of" and is the subject of "is checked", so it needs a noun.
          The only noun among the options is "accuracy".
      - question: The two designs are ______ different.
        answer: completely
        others:
          - complete
          - completion
          - completed
        whys:
          - '"Complete" is an adjective, and cannot modify the adjective "different".'
          - '"Completion" is a noun, but an adverb is needed.'
          - '"Completed" is a past participle, but an adverb is needed.'
        reason: The blank tells to what degree the designs are "different". A word that modifies an adjective is
          an adverb, so the blank is "completely".
      - question: You had better ______ a doctor today.
        answer: consult
        others:
          - to consult
          - consulting
          - consulted
        whys:
          - '"Had better" is followed by the base verb without "to".'
          - An -ing form cannot follow "had better".
          - '"Had" does not form a past perfect here, so the participle "consulted" is wrong.'
        reason: '"Had better" gives advice and, like "should", is followed by the base verb without "to". So the
          sentence reads "You had better consult a doctor".'
pools:
  - prompt: |-
      Select the option that correctly fills the blank in the following sentence.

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
