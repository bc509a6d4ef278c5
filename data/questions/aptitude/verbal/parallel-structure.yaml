title: Keeping the parts of a sentence parallel
exams: [gate]
difficulty: easy
level: recall
givens:
  item:
    rows:
      - question: Her duties include planning the shifts, ordering the spares and ______.
        answer: training the apprentices
        others:
          - to train the apprentices
          - she trains the apprentices
          - the apprentices are trained
        whys:
          - '"To train" is an infinitive, but the other items are -ing forms.'
          - This is a full clause, but the other items are -ing phrases.
          - This is a passive clause, but the other items are -ing phrases.
        reason: '"Planning" and "ordering" are -ing forms, so the third item must be "training the
          apprentices".'
      - question: The new motor is not only lighter but also ______.
        answer: quieter
        others:
          - it runs quietly
          - more quietly
          - quietness
        whys:
          - This is a clause, but "lighter" is an adjective.
          - '"More quietly" is an adverb, but "lighter" is an adjective.'
          - '"Quietness" is a noun, but "lighter" is an adjective.'
        reason: '"Not only" is followed by the comparative adjective "lighter", so "but also" needs the
          comparative adjective "quieter".'
      - question: The climate of Shimla is cooler than ______.
        answer: that of Delhi
        others:
          - those of Delhi
          - living in Delhi
          - Delhi has it
        whys:
          - '"Those" is plural, but it stands for the singular "climate".'
          - That compares a climate with an activity.
          - That does not name a thing to compare.
        reason: The climate of Shimla must be compared with the climate of Delhi. The singular "climate" is
          replaced by "that", giving "that of Delhi".
      - question: It is cheaper to prevent a breakdown than ______.
        answer: to repair one
        others:
          - repairing one
          - you repair one
          - one is repaired
        whys:
          - '"Repairing" is an -ing form, but "to prevent" is an infinitive.'
          - This is a clause, but "to prevent" is an infinitive.
          - This is a passive clause, but "to prevent" is an infinitive.
        reason: The first action is the infinitive "to prevent", so the second must be the infinitive "to repair
          one".
      - question: The trainee worked quickly, neatly and ______.
        answer: safely
        others:
          - safe
          - was safe
          - safety
        whys:
          - '"Safe" is an adjective, but the other items are adverbs.'
          - '"Was safe" is a verb phrase, but the other items are adverbs.'
          - '"Safety" is a noun, but the other items are adverbs.'
        reason: '"Quickly" and "neatly" are adverbs that describe "worked", so the third item must be the adverb
          "safely".'
      - question: The course teaches students to measure, to sketch and ______.
        answer: to weld
        others:
          - welding
          - they weld
          - how welding is done
        whys:
          - '"Welding" is an -ing form, but the other items are infinitives.'
          - '"They weld" is a clause, but the other items are infinitives.'
          - This is a "how" clause, but the other items are infinitives.
        reason: '"To measure" and "to sketch" are infinitives, so the third item must be the infinitive "to
          weld".'
      - question: The room was clean, bright and ______.
        answer: spacious
        others:
          - it had space
          - spaciously
          - having space
        whys:
          - This is a clause, but the other items are adjectives.
          - '"Spaciously" is an adverb, but the other items are adjectives.'
          - This is an -ing phrase, but the other items are adjectives.
        reason: '"Clean" and "bright" are adjectives, so the third item must be the adjective "spacious".'
      - question: She opened the panel, found the fuse and ______.
        answer: replaced it
        others:
          - replacing it
          - to replace it
          - its replacement
        whys:
          - '"Replacing" is an -ing form, but the other verbs are in the simple past.'
          - '"To replace" is an infinitive, but the other verbs are in the simple past.'
          - '"Its replacement" is a noun phrase, but the other items are actions in the simple past.'
        reason: '"Opened" and "found" are verbs in the simple past, so the third action must be "replaced it".'
      - question: You may pay either by card or ______.
        answer: in cash
        others:
          - you may use cash
          - paying cash
          - to use cash
        whys:
          - This is a clause, but "by card" is a prepositional phrase.
          - This is an -ing phrase, but "by card" is a prepositional phrase.
          - This is an infinitive, but "by card" is a prepositional phrase.
        reason: '"Either" is followed by the prepositional phrase "by card", so "or" needs the prepositional
          phrase "in cash".'
      - question: He prefers reading books to ______.
        answer: watching films
        others:
          - watch films
          - he watches films
          - have watched films
        whys:
          - '"To" is a preposition here, so it needs the -ing form and not "watch".'
          - This is a clause, but "reading books" is an -ing phrase.
          - '"Have watched" makes an infinitive, but "reading books" is an -ing phrase.'
        reason: In "prefers A to B", the first item is the -ing phrase "reading books", so the second must be
          "watching films".
      - question: The job calls for patience, accuracy and ______.
        answer: courage
        others:
          - courageous
          - to be brave
          - acting bravely
        whys:
          - '"Courageous" is an adjective, but the other items are nouns.'
          - '"To be brave" is an infinitive, but the other items are nouns.'
          - '"Acting bravely" is an -ing phrase, but the other items are simple nouns.'
        reason: '"Patience" and "accuracy" are abstract nouns, so the third item must be the abstract noun
          "courage".'
      - question: The wings of a bat are thinner than ______.
        answer: those of a crow
        others:
          - a crow
          - that of a crow
          - a crow is
        whys:
          - This compares the wings of a bat with a whole bird.
          - '"That" is singular, but it stands for the plural "wings".'
          - This compares the wings of a bat with a whole bird.
        reason: The wings of a bat must be compared with the wings of a crow. The plural "wings" is replaced by
          "those", giving "those of a crow".
      - question: The report was neither accurate nor ______.
        answer: complete
        others:
          - completely
          - did it cover everything
          - completeness
        whys:
          - '"Completely" is an adverb, but "accurate" is an adjective.'
          - This is a clause, but "accurate" is an adjective.
          - '"Completeness" is a noun, but "accurate" is an adjective.'
        reason: '"Neither" is followed by the adjective "accurate", so "nor" needs the adjective "complete".'
      - question: We asked where he lived, what he did and ______.
        answer: why he had come
        others:
          - why had he come
          - his reason for coming
          - to give his reason
        whys:
          - This has the word order of a direct question, but the other items are indirect questions.
          - This is a noun phrase, but the other items are indirect questions.
          - This is an infinitive, but the other items are indirect questions.
        reason: '"Where he lived" and "what he did" are indirect questions, with the subject before the verb. So
          the third item must be "why he had come".'
      - question: The parts are cut, polished and ______ in one shed.
        answer: packed
        others:
          - packing
          - we pack them
          - to pack
        whys:
          - '"Packing" is an active -ing form, but the other items are past participles.'
          - This is a clause, but the other items are past participles.
          - '"To pack" is an infinitive, but the other items are past participles.'
        reason: '"Cut" and "polished" are past participles after "are", so the third item must be the past
          participle "packed".'
      - question: She is admired both for her skill and ______.
        answer: for her honesty
        others:
          - because she is honest
          - being honest
          - she is honest
        whys:
          - This is a "because" clause, but "for her skill" is a prepositional phrase.
          - This is an -ing phrase, but "for her skill" is a prepositional phrase.
          - This is a full sentence, but "for her skill" is a prepositional phrase.
        reason: '"Both" is followed by the phrase "for her skill", so "and" needs the matching phrase "for her
          honesty".'
pools:
  - prompt: |-
      Select the option that completes the following sentence with a parallel grammatical structure.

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
solution: Items that are listed, paired or compared must be of the same grammatical form (parallel structure).
  {{ reason }}
