title: One word that fits two sentences
exams: [gate]
difficulty: medium
level: direct
pools:
  - prompt: |
      Select the one word that fills the blanks in both sentences.

      (i) These columns must ______ the whole weight of the roof.

      (ii) After ten years, her research began to ______ fruit.
    right: [bear]
    wrong:
      - text: carry
        why: It fits only the first sentence.
      - text: yield
        why: It fits only the second sentence.
      - text: support
        why: It fits only the first sentence.
    solution: Columns bear a weight, and work bears fruit when it succeeds.
  - prompt: |
      Select the one word that fills the blanks in both sentences.

      (i) The new policy fails to ______ the problem of waste.

      (ii) The director will ______ the staff from the stage at noon.
    right: [address]
    wrong:
      - text: solve
        why: It fits only the first sentence.
      - text: greet
        why: It fits only the second sentence.
      - text: eliminate
        why: It fits only the first sentence.
    solution: To address a problem is to deal with it, and to address people is to speak to them.
  - prompt: |
      Select the one word that fills the blanks in both sentences.

      (i) Metals ______ when they are cooled.

      (ii) The firm signed a ______ to build the dam.
    right: [contract]
    wrong:
      - text: shrink
        why: It fits only the first sentence.
      - text: deal
        why: It fits only the second sentence.
      - text: document
        why: It fits only the second sentence.
    solution: As a verb it means shrink, and as a noun a legal agreement.
  - prompt: |
      Select the one word that fills the blanks in both sentences.

      (i) The motorist had to pay a heavy ______.

      (ii) The powder is so ______ that it passes through any sieve.
    right: [fine]
    wrong:
      - text: penalty
        why: It fits only the first sentence.
      - text: tiny
        why: It cannot be the noun in the first sentence.
      - text: toll
        why: It fits only the first sentence.
    solution: As a noun it is a penalty, and as an adjective it means made of tiny particles.
  - prompt: |
      Select the one word that fills the blanks in both sentences.

      (i) The residents ______ to the plan for a new flyover.

      (ii) The radar picked up an unknown ______ in the sky.
    right: [object]
    wrong:
      - text: agree
        why: It fits only the first sentence.
      - text: aircraft
        why: It fits only the second sentence.
      - text: respond
        why: It fits only the first sentence.
    solution: As a verb it means protest, and as a noun a thing.
  - prompt: |
      Select the one word that fills the blanks in both sentences.

      (i) She was praised for her exemplary ______ during the crisis.

      (ii) Dry wood does not ______ electricity well.
    right: [conduct]
    wrong:
      - text: behaviour
        why: It fits only the first sentence.
      - text: transmit
        why: It fits only the second sentence.
      - text: courage
        why: It fits only the first sentence.
    solution: As a noun it means behaviour, and as a verb transmit.
