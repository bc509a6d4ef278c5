title: One word that fits two sentences
exams: [gate]
difficulty: medium
level: recall
givens:
  item:
    rows:
      - question: |-
          Select the word that correctly fills the blanks in both the sentences.

          (i) These columns must ______ the whole weight of the roof.

          (ii) After ten years, her research began to ______ fruit.
        answer: bear
        others:
          - carry
          - yield
          - support
        whys:
          - fits sentence (i), but makes no sense in sentence (ii).
          - fits sentence (ii), but makes no sense in sentence (i).
          - fits sentence (i), but makes no sense in sentence (ii).
        reason: In (i), to bear a weight is to support it. In (ii), to bear fruit is to produce good results.
      - question: |-
          Select the word that correctly fills the blanks in both the sentences.

          (i) The new policy fails to ______ the problem of waste.

          (ii) The director will ______ the staff from the stage at noon.
        answer: address
        others:
          - solve
          - greet
          - eliminate
        whys:
          - fits sentence (i), but makes no sense in sentence (ii).
          - fits sentence (ii), but makes no sense in sentence (i).
          - fits sentence (i), but makes no sense in sentence (ii).
        reason: In (i), to address a problem is to deal with it. In (ii), to address the staff is to speak
          formally to them.
      - question: |-
          Select the word that correctly fills the blanks in both the sentences.

          (i) Metals ______ when they are cooled.

          (ii) The firm signed a ______ to build the dam.
        answer: contract
        others:
          - shrink
          - deal
          - document
        whys:
          - fits sentence (i), but makes no sense in sentence (ii).
          - fits sentence (ii), but makes no sense in sentence (i).
          - fits sentence (ii), but makes no sense in sentence (i).
        reason: In (i), it is a verb meaning to become smaller. In (ii), it is a noun meaning a legal agreement.
      - question: |-
          Select the word that correctly fills the blanks in both the sentences.

          (i) The motorist had to pay a heavy ______.

          (ii) The powder is so ______ that it passes through any sieve.
        answer: fine
        others:
          - penalty
          - tiny
          - toll
        whys:
          - fits sentence (i), but makes no sense in sentence (ii).
          - is an adjective, so it cannot be the noun needed in sentence (i).
          - fits sentence (i), but makes no sense in sentence (ii).
        reason: In (i), it is a noun meaning money paid as a penalty. In (ii), it is an adjective meaning made
          of very small particles.
      - question: |-
          Select the word that correctly fills the blanks in both the sentences.

          (i) The residents ______ to the plan for a new flyover.

          (ii) The radar picked up an unknown ______ in the sky.
        answer: object
        others:
          - agree
          - aircraft
          - respond
        whys:
          - fits sentence (i), but makes no sense in sentence (ii).
          - fits sentence (ii), but makes no sense in sentence (i).
          - fits sentence (i), but makes no sense in sentence (ii).
        reason: In (i), it is a verb meaning to express opposition. In (ii), it is a noun meaning a material
          thing.
      - question: |-
          Select the word that correctly fills the blanks in both the sentences.

          (i) She was praised for her exemplary ______ during the crisis.

          (ii) Dry wood does not ______ electricity well.
        answer: conduct
        others:
          - behaviour
          - transmit
          - courage
        whys:
          - fits sentence (i), but makes no sense in sentence (ii).
          - fits sentence (ii), but makes no sense in sentence (i).
          - fits sentence (i), but makes no sense in sentence (ii).
        reason: In (i), it is a noun meaning behaviour. In (ii), it is a verb meaning to allow electricity to
          pass.
      - question: |-
          Select the word that correctly fills the blanks in both the sentences.

          (i) The guests began to ______ the ship.

          (ii) The ______ of directors meets today.
        answer: board
        others:
          - enter
          - panel
          - leave
        whys:
          - fits sentence (i), but makes no sense in sentence (ii).
          - fits sentence (ii), but makes no sense in sentence (i).
          - fits sentence (i), but makes no sense in sentence (ii).
        reason: In (i), it is a verb meaning to get on a ship. In (ii), it is a noun meaning the governing body
          of a company.
      - question: |-
          Select the word that correctly fills the blanks in both the sentences.

          (i) Please ______ a seat for me on the night train.

          (ii) This ______ has twelve chapters.
        answer: book
        others:
          - reserve
          - novel
          - keep
        whys:
          - fits sentence (i), but makes no sense in sentence (ii).
          - fits sentence (ii), but makes no sense in sentence (i).
          - fits sentence (i), but makes no sense in sentence (ii).
        reason: In (i), it is a verb meaning to reserve in advance. In (ii), it is a noun meaning a written
          work.
      - question: |-
          Select the word that correctly fills the blanks in both the sentences.

          (i) The river has a strong ______.

          (ii) Who is the ______ holder of the title?
        answer: current
        others:
          - flow
          - present
          - rightful
        whys:
          - fits sentence (i), but makes no sense in sentence (ii).
          - fits sentence (ii), but makes no sense in sentence (i).
          - fits sentence (ii), but makes no sense in sentence (i).
        reason: In (i), it is a noun meaning a flow of water. In (ii), it is an adjective meaning of the present
          time.
      - question: |-
          Select the word that correctly fills the blanks in both the sentences.

          (i) Wait here for a ______.

          (ii) The dust particles are so ______ that they cannot be seen.
        answer: minute
        others:
          - moment
          - tiny
          - while
        whys:
          - fits sentence (i), but makes no sense in sentence (ii).
          - fits sentence (ii), but makes no sense in sentence (i).
          - fits sentence (i), but makes no sense in sentence (ii).
        reason: In (i), it is a noun meaning a short time. In (ii), it is an adjective meaning extremely small.
      - question: |-
          Select the word that correctly fills the blanks in both the sentences.

          (i) The suitcase is ______ enough for a child to lift.

          (ii) Please ______ the candle.
        answer: light
        others:
          - small
          - extinguish
          - compact
        whys:
          - fits sentence (i), but makes no sense in sentence (ii).
          - fits sentence (ii), but makes no sense in sentence (i).
          - fits sentence (i), but makes no sense in sentence (ii).
        reason: In (i), it is an adjective meaning not heavy. In (ii), it is a verb meaning to set burning.
      - question: |-
          Select the word that correctly fills the blanks in both the sentences.

          (i) They will ______ the new recruits in first aid.

          (ii) The ______ to Pune leaves at six.
        answer: train
        others:
          - instruct
          - bus
          - flight
        whys:
          - fits sentence (i), but makes no sense in sentence (ii).
          - fits sentence (ii), but makes no sense in sentence (i).
          - fits sentence (ii), but makes no sense in sentence (i).
        reason: In (i), it is a verb meaning to teach a skill. In (ii), it is a noun meaning a railway service.
      - question: |-
          Select the word that correctly fills the blanks in both the sentences.

          (i) The bank pays seven per cent ______ on deposits.

          (ii) She shows great ______ in astronomy.
        answer: interest
        others:
          - annually
          - talent
          - promise
        whys:
          - fits sentence (i), but makes no sense in sentence (ii).
          - fits sentence (ii), but makes no sense in sentence (i).
          - fits sentence (ii), but makes no sense in sentence (i).
        reason: In (i), it means money paid for the use of a deposit. In (ii), it means a desire to learn about
          something.
      - question: |-
          Select the word that correctly fills the blanks in both the sentences.

          (i) Water gushed from a ______ in the hillside.

          (ii) The orchard blossoms in ______.
        answer: spring
        others:
          - crack
          - April
          - pipe
        whys:
          - fits sentence (i), but makes no sense in sentence (ii).
          - fits sentence (ii), but makes no sense in sentence (i).
          - fits sentence (i), but makes no sense in sentence (ii).
        reason: In (i), it means a natural source of water. In (ii), it means the season after winter.
      - question: |-
          Select the word that correctly fills the blanks in both the sentences.

          (i) The judge passed a ______ of two years.

          (ii) Begin each ______ with a capital letter.
        answer: sentence
        others:
          - paragraph
          - name
          - heading
        whys:
          - fits sentence (ii), but makes no sense in sentence (i).
          - fits sentence (ii), but makes no sense in sentence (i).
          - fits sentence (ii), but makes no sense in sentence (i).
        reason: In (i), it means the punishment given by a court. In (ii), it means a group of words that makes
          a complete statement.
      - question: |-
          Select the word that correctly fills the blanks in both the sentences.

          (i) Please ______ your reasons clearly.

          (ii) The road is in a poor ______ of repair.
        answer: state
        others:
          - explain
          - condition
          - give
        whys:
          - fits sentence (i), but makes no sense in sentence (ii).
          - fits sentence (ii), but makes no sense in sentence (i).
          - fits sentence (i), but makes no sense in sentence (ii).
        reason: In (i), it is a verb meaning to express in words. In (ii), it is a noun meaning condition.
pools:
  - prompt: '{{ question }}'
    right:
      - '{{ answer }}'
    wrong:
      - text: '{{ others[0] }}'
        why: The word "{{ others[0] }}" {{ whys[0] }}
      - text: '{{ others[1] }}'
        why: The word "{{ others[1] }}" {{ whys[1] }}
      - text: '{{ others[2] }}'
        why: The word "{{ others[2] }}" {{ whys[2] }}
solution: The word "{{ answer }}" has two different meanings. {{ reason }} So it fits both sentences.
