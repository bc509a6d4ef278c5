title: Keeping the parts of a sentence parallel
exams: [gate]
difficulty: easy
level: direct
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
          - An infinitive breaks the pattern.
          - A clause breaks the pattern.
          - A passive clause breaks the pattern.
        reason: Every item of the list takes the -ing form.
      - question: The new motor is not only lighter but also ______.
        answer: quieter
        others:
          - it runs quietly
          - more quietly
          - quietness
        whys:
          - A clause does not match an adjective.
          - An adverb does not match an adjective.
          - A noun does not match an adjective.
        reason: Both halves take a comparative adjective.
      - question: The climate of Shimla is cooler than ______.
        answer: that of Delhi
        others:
          - those of Delhi
          - living in Delhi
          - Delhi has it
        whys:
          - '"Climate" is singular.'
          - That compares a climate with an activity.
          - That does not name a thing to compare.
        reason: A climate must be compared with a climate.
      - question: It is cheaper to prevent a breakdown than ______.
        answer: to repair one
        others:
          - repairing one
          - you repair one
          - one is repaired
        whys:
          - An -ing form does not match the infinitive.
          - A clause does not match the infinitive.
          - A passive clause does not match the infinitive.
        reason: The two things compared both take the infinitive.
      - question: The trainee worked quickly, neatly and ______.
        answer: safely
        others:
          - safe
          - was safe
          - safety
        whys:
          - An adjective breaks the pattern.
          - A verb phrase breaks the pattern.
          - A noun breaks the pattern.
        reason: Every item of the list is an adverb.
      - question: The course teaches students to measure, to sketch and ______.
        answer: to weld
        others:
          - welding
          - they weld
          - how welding is done
        whys:
          - An -ing form breaks the pattern.
          - A clause breaks the pattern.
          - A "how" clause breaks the pattern.
        reason: The list is of infinitives.
      - question: The room was clean, bright and ______.
        answer: spacious
        others:
          - it had space
          - spaciously
          - having space
        whys:
          - A clause breaks the pattern.
          - An adverb breaks the pattern.
          - An -ing phrase breaks the pattern.
        reason: The list is of adjectives.
      - question: She opened the panel, found the fuse and ______.
        answer: replaced it
        others:
          - replacing it
          - to replace it
          - its replacement
        whys:
          - An -ing form breaks the pattern.
          - An infinitive breaks the pattern.
          - A noun breaks the pattern of actions.
        reason: The list is of past-tense verbs.
      - question: You may pay either by card or ______.
        answer: in cash
        others:
          - you may use cash
          - paying cash
          - to use cash
        whys:
          - A clause breaks the pattern.
          - An -ing form breaks the pattern.
          - An infinitive breaks the pattern.
        reason: Each half needs a prepositional phrase.
      - question: He prefers reading books to ______.
        answer: watching films
        others:
          - watch films
          - he watches films
          - have watched films
        whys:
          - '"To" is a preposition here.'
          - A clause breaks the pattern.
          - An infinitive breaks the pattern.
        reason: Both activities take the -ing form.
      - question: The job calls for patience, accuracy and ______.
        answer: courage
        others:
          - courageous
          - to be brave
          - acting bravely
        whys:
          - An adjective breaks the pattern.
          - An infinitive breaks the pattern.
          - An -ing phrase breaks the pattern.
        reason: The list is of abstract nouns.
      - question: The wings of a bat are thinner than ______.
        answer: those of a crow
        others:
          - a crow
          - that of a crow
          - a crow is
        whys:
          - That compares wings with a bird.
          - '"That" cannot stand for a plural.'
          - That compares wings with a bird.
        reason: Wings must be compared with wings.
      - question: The report was neither accurate nor ______.
        answer: complete
        others:
          - completely
          - did it cover everything
          - completeness
        whys:
          - An adverb breaks the pattern.
          - A clause breaks the pattern.
          - A noun breaks the pattern.
        reason: Each half needs an adjective.
      - question: We asked where he lived, what he did and ______.
        answer: why he had come
        others:
          - why had he come
          - his reason for coming
          - to give his reason
        whys:
          - A direct question breaks the pattern.
          - A noun phrase breaks the pattern.
          - An infinitive breaks the pattern.
        reason: The list is of indirect questions.
      - question: The parts are cut, polished and ______ in one shed.
        answer: packed
        others:
          - packing
          - we pack them
          - to pack
        whys:
          - An active form breaks the pattern.
          - A clause breaks the pattern.
          - An infinitive breaks the pattern.
        reason: The list is of past participles after "are".
      - question: She is admired both for her skill and ______.
        answer: for her honesty
        others:
          - because she is honest
          - being honest
          - she is honest
        whys:
          - A clause breaks the pattern.
          - An -ing phrase breaks the pattern.
          - A sentence breaks the pattern.
        reason: Each half needs "for" and a noun.
text: Select the option that completes the sentence in parallel form.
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
