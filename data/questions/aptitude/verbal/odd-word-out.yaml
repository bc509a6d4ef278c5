title: The word that does not belong with the others
exams: [gate]
difficulty: easy
level: recall
givens:
  item:
    rows:
      - question: Which one of the following verbs is the odd one out?
        answer: aggravate
        others:
          - alleviate
          - mitigate
          - assuage
        whys:
          - Like "mitigate" and "assuage", it means to ease.
          - Like "alleviate" and "assuage", it means to ease.
          - Like "alleviate" and "mitigate", it means to ease.
        reason: all mean to make less severe, while "aggravate" means to make worse.
      - question: Which one of the following adjectives is the odd one out?
        answer: verbose
        others:
          - terse
          - succinct
          - laconic
        whys:
          - Like "succinct" and "laconic", it means using few words.
          - Like "terse" and "laconic", it means using few words.
          - Like "terse" and "succinct", it means using few words.
        reason: all mean using few words, while "verbose" means using too many.
      - question: Which one of the following descriptions of a person is the odd one out?
        answer: lavish
        others:
          - frugal
          - thrifty
          - economical
        whys:
          - Like "thrifty" and "economical", it means careful with money.
          - Like "frugal" and "economical", it means careful with money.
          - Like "frugal" and "thrifty", it means careful with money.
        reason: all mean careful with money, while "lavish" means spending freely.
      - question: Which one of the following adjectives is the odd one out?
        answer: perpetual
        others:
          - ephemeral
          - transient
          - fleeting
        whys:
          - Like "transient" and "fleeting", it means short-lived.
          - Like "ephemeral" and "fleeting", it means short-lived.
          - Like "ephemeral" and "transient", it means short-lived.
        reason: all mean lasting a short time, while "perpetual" means never ending.
      - question: Which one of the following verbs is the odd one out?
        answer: commend
        others:
          - rebuke
          - reprimand
          - chide
        whys:
          - Like "reprimand" and "chide", it means to scold.
          - Like "rebuke" and "chide", it means to scold.
          - Like "rebuke" and "reprimand", it means to scold.
        reason: all mean to scold, while "commend" means to praise.
      - question: Which one of the following verbs is the odd one out?
        answer: expand
        others:
          - shrink
          - dwindle
          - diminish
        whys:
          - Like "dwindle" and "diminish", it means become smaller.
          - Like "shrink" and "diminish", it means become smaller.
          - Like "shrink" and "dwindle", it means become smaller.
        reason: all mean to become smaller, while "expand" means to become larger.
      - question: Which one of the following adjectives is the odd one out?
        answer: timid
        others:
          - valiant
          - intrepid
          - courageous
        whys:
          - Like "intrepid" and "courageous", it means brave.
          - Like "valiant" and "courageous", it means brave.
          - Like "valiant" and "intrepid", it means brave.
        reason: all mean brave, while "timid" means easily frightened.
      - question: Which one of the following verbs is the odd one out?
        answer: conceal
        others:
          - disclose
          - divulge
          - reveal
        whys:
          - Like "divulge" and "reveal", it means make known.
          - Like "disclose" and "reveal", it means make known.
          - Like "disclose" and "divulge", it means make known.
        reason: all mean to make known, while "conceal" means to hide.
      - question: Which one of the following adjectives is the odd one out?
        answer: indolent
        others:
          - diligent
          - industrious
          - assiduous
        whys:
          - Like "industrious" and "assiduous", it means hard-working.
          - Like "diligent" and "assiduous", it means hard-working.
          - Like "diligent" and "industrious", it means hard-working.
        reason: all mean hard-working, while "indolent" means lazy.
      - question: Which one of the following nouns is the odd one out?
        answer: surplus
        others:
          - dearth
          - shortage
          - scarcity
        whys:
          - Like "shortage" and "scarcity", it means a lack.
          - Like "dearth" and "scarcity", it means a lack.
          - Like "dearth" and "shortage", it means a lack.
        reason: all mean a lack of something, while "surplus" means an excess.
      - question: Which one of the following verbs is the odd one out?
        answer: facilitate
        others:
          - hinder
          - impede
          - hamper
        whys:
          - Like "impede" and "hamper", it means obstruct.
          - Like "hinder" and "hamper", it means obstruct.
          - Like "hinder" and "impede", it means obstruct.
        reason: all mean to obstruct, while "facilitate" means to make easier.
      - question: Which one of the following adjectives is the odd one out?
        answer: compliant
        others:
          - obstinate
          - stubborn
          - headstrong
        whys:
          - Like "stubborn" and "headstrong", it means unwilling to yield.
          - Like "obstinate" and "headstrong", it means unwilling to yield.
          - Like "obstinate" and "stubborn", it means unwilling to yield.
        reason: all mean unwilling to yield, while "compliant" means ready to obey.
      - question: Which one of the following nouns is the odd one out?
        answer: discord
        others:
          - harmony
          - consensus
          - accord
        whys:
          - Like "consensus" and "accord", it means agreement.
          - Like "harmony" and "accord", it means agreement.
          - Like "harmony" and "consensus", it means agreement.
        reason: all mean agreement, while "discord" means conflict.
      - question: Which one of the following adjectives is the odd one out?
        answer: authentic
        others:
          - spurious
          - counterfeit
          - bogus
        whys:
          - Like "counterfeit" and "bogus", it means fake.
          - Like "spurious" and "bogus", it means fake.
          - Like "spurious" and "counterfeit", it means fake.
        reason: all mean fake, while "authentic" means genuine.
      - question: Which one of the following verbs is the odd one out?
        answer: enact
        others:
          - repeal
          - revoke
          - rescind
        whys:
          - Like "revoke" and "rescind", it means cancel.
          - Like "repeal" and "rescind", it means cancel.
          - Like "repeal" and "revoke", it means cancel.
        reason: all mean to cancel a law or an order, while "enact" means to make into law.
      - question: Which one of the following adjectives is the odd one out?
        answer: turbulent
        others:
          - serene
          - placid
          - tranquil
        whys:
          - Like "placid" and "tranquil", it means calm.
          - Like "serene" and "tranquil", it means calm.
          - Like "serene" and "placid", it means calm.
        reason: all mean calm, while "turbulent" means violently disturbed.
text: Three of the four words given below are similar in meaning.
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
solution: The words "{{ others[0] }}", "{{ others[1] }}" and "{{ others[2] }}" {{ reason }} So "{{ answer }}" is
  the odd one out.
