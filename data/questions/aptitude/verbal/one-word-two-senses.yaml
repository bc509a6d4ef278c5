title: One word that fits two sentences
exams: [gate]
difficulty: medium
level: direct
givens:
  item:
    rows:
      - question: |-
          Select the one word that fills the blanks in both sentences.

          (i) These columns must ______ the whole weight of the roof.

          (ii) After ten years, her research began to ______ fruit.
        answer: bear
        others:
          - carry
          - yield
          - support
        whys:
          - It fits only the first sentence.
          - It fits only the second sentence.
          - It fits only the first sentence.
        reason: Columns bear a weight, and work bears fruit when it succeeds.
      - question: |-
          Select the one word that fills the blanks in both sentences.

          (i) The new policy fails to ______ the problem of waste.

          (ii) The director will ______ the staff from the stage at noon.
        answer: address
        others:
          - solve
          - greet
          - eliminate
        whys:
          - It fits only the first sentence.
          - It fits only the second sentence.
          - It fits only the first sentence.
        reason: To address a problem is to deal with it, and to address people is to speak to them.
      - question: |-
          Select the one word that fills the blanks in both sentences.

          (i) Metals ______ when they are cooled.

          (ii) The firm signed a ______ to build the dam.
        answer: contract
        others:
          - shrink
          - deal
          - document
        whys:
          - It fits only the first sentence.
          - It fits only the second sentence.
          - It fits only the second sentence.
        reason: As a verb it means shrink, and as a noun a legal agreement.
      - question: |-
          Select the one word that fills the blanks in both sentences.

          (i) The motorist had to pay a heavy ______.

          (ii) The powder is so ______ that it passes through any sieve.
        answer: fine
        others:
          - penalty
          - tiny
          - toll
        whys:
          - It fits only the first sentence.
          - It cannot be the noun in the first sentence.
          - It fits only the first sentence.
        reason: As a noun it is a penalty, and as an adjective it means made of tiny particles.
      - question: |-
          Select the one word that fills the blanks in both sentences.

          (i) The residents ______ to the plan for a new flyover.

          (ii) The radar picked up an unknown ______ in the sky.
        answer: object
        others:
          - agree
          - aircraft
          - respond
        whys:
          - It fits only the first sentence.
          - It fits only the second sentence.
          - It fits only the first sentence.
        reason: As a verb it means protest, and as a noun a thing.
      - question: |-
          Select the one word that fills the blanks in both sentences.

          (i) She was praised for her exemplary ______ during the crisis.

          (ii) Dry wood does not ______ electricity well.
        answer: conduct
        others:
          - behaviour
          - transmit
          - courage
        whys:
          - It fits only the first sentence.
          - It fits only the second sentence.
          - It fits only the first sentence.
        reason: As a noun it means behaviour, and as a verb transmit.
      - question: |-
          Select the one word that fills the blanks in both sentences.

          (i) The guests began to ______ the ship.

          (ii) The ______ of directors meets today.
        answer: board
        others:
          - enter
          - panel
          - leave
        whys:
          - It fits only the first sentence.
          - It fits only the second sentence.
          - It fits only the first sentence.
        reason: As a verb it means get on, and as a noun a governing body.
      - question: |-
          Select the one word that fills the blanks in both sentences.

          (i) Please ______ a seat for me on the night train.

          (ii) This ______ has twelve chapters.
        answer: book
        others:
          - reserve
          - novel
          - keep
        whys:
          - It fits only the first sentence.
          - It fits only the second sentence.
          - It fits only the first sentence.
        reason: As a verb it means reserve, and as a noun a written work.
      - question: |-
          Select the one word that fills the blanks in both sentences.

          (i) The river has a strong ______.

          (ii) Who is the ______ holder of the title?
        answer: current
        others:
          - flow
          - present
          - rightful
        whys:
          - It fits only the first sentence.
          - It fits only the second sentence.
          - It fits only the second sentence.
        reason: As a noun it means flow, and as an adjective present.
      - question: |-
          Select the one word that fills the blanks in both sentences.

          (i) Wait here for a ______.

          (ii) The dust particles are so ______ that they cannot be seen.
        answer: minute
        others:
          - moment
          - tiny
          - while
        whys:
          - It fits only the first sentence.
          - It fits only the second sentence.
          - It fits only the first sentence.
        reason: As a noun it is a short time, and as an adjective it means tiny.
      - question: |-
          Select the one word that fills the blanks in both sentences.

          (i) The suitcase is ______ enough for a child to lift.

          (ii) Please ______ the candle.
        answer: light
        others:
          - small
          - extinguish
          - compact
        whys:
          - It fits only the first sentence.
          - It fits only the second sentence.
          - It fits only the first sentence.
        reason: As an adjective it means not heavy, and as a verb set burning.
      - question: |-
          Select the one word that fills the blanks in both sentences.

          (i) They will ______ the new recruits in first aid.

          (ii) The ______ to Pune leaves at six.
        answer: train
        others:
          - instruct
          - bus
          - flight
        whys:
          - It fits only the first sentence.
          - It fits only the second sentence.
          - It fits only the second sentence.
        reason: As a verb it means instruct, and as a noun a railway vehicle.
      - question: |-
          Select the one word that fills the blanks in both sentences.

          (i) The bank pays seven per cent ______ on deposits.

          (ii) She shows great ______ in astronomy.
        answer: interest
        others:
          - annually
          - talent
          - promise
        whys:
          - It fits only the first sentence.
          - It fits only the second sentence.
          - It fits only the second sentence.
        reason: It means both a payment for the use of money and curiosity.
      - question: |-
          Select the one word that fills the blanks in both sentences.

          (i) Water gushed from a ______ in the hillside.

          (ii) The orchard blossoms in ______.
        answer: spring
        others:
          - crack
          - April
          - pipe
        whys:
          - It fits only the first sentence.
          - It fits only the second sentence.
          - It fits only the first sentence.
        reason: It names both a source of water and a season.
      - question: |-
          Select the one word that fills the blanks in both sentences.

          (i) The judge passed a ______ of two years.

          (ii) Begin each ______ with a capital letter.
        answer: sentence
        others:
          - paragraph
          - name
          - heading
        whys:
          - It fits only the second sentence.
          - It fits only the second sentence.
          - It fits only the second sentence.
        reason: It means both a punishment and a unit of grammar.
      - question: |-
          Select the one word that fills the blanks in both sentences.

          (i) Please ______ your reasons clearly.

          (ii) The road is in a poor ______ of repair.
        answer: state
        others:
          - explain
          - condition
          - give
        whys:
          - It fits only the first sentence.
          - It fits only the second sentence.
          - It fits only the first sentence.
        reason: As a verb it means express, and as a noun condition.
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
solution: 'Only "{{ answer }}" fits both sentences. {{ reason }}'
