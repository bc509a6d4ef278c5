title: Keeping the parts of a sentence parallel
exams: [gate]
difficulty: easy
level: direct
text: Select the option that completes the sentence in parallel form.
pools:
  - prompt: Her duties include planning the shifts, ordering the spares and ______.
    right: [training the apprentices]
    wrong:
      - text: to train the apprentices
        why: An infinitive breaks the pattern.
      - text: she trains the apprentices
        why: A clause breaks the pattern.
      - text: the apprentices are trained
        why: A passive clause breaks the pattern.
    solution: Every item of the list takes the -ing form.
  - prompt: The new motor is not only lighter but also ______.
    right: [quieter]
    wrong:
      - text: it runs quietly
        why: A clause does not match an adjective.
      - text: more quietly
        why: An adverb does not match an adjective.
      - text: quietness
        why: A noun does not match an adjective.
    solution: Both halves take a comparative adjective.
  - prompt: The climate of Shimla is cooler than ______.
    right: [that of Delhi]
    wrong:
      - text: those of Delhi
        why: '"Climate" is singular.'
      - text: living in Delhi
        why: That compares a climate with an activity.
      - text: Delhi has it
        why: That does not name a thing to compare.
    solution: A climate must be compared with a climate.
  - prompt: It is cheaper to prevent a breakdown than ______.
    right: [to repair one]
    wrong:
      - text: repairing one
        why: An -ing form does not match the infinitive.
      - text: you repair one
        why: A clause does not match the infinitive.
      - text: one is repaired
        why: A passive clause does not match the infinitive.
    solution: The two things compared both take the infinitive.
  - prompt: The trainee worked quickly, neatly and ______.
    right: [safely]
    wrong:
      - text: safe
        why: An adjective breaks the pattern.
      - text: was safe
        why: A verb phrase breaks the pattern.
      - text: with safety in mind
        why: A phrase breaks the pattern of single adverbs.
    solution: Every item of the list is an adverb.
