title: The word that does not belong with the others
exams: [gate]
difficulty: easy
level: direct
givens:
  item:
    rows:
      - question: Which one of these verbs is the odd one out?
        answer: aggravate
        others:
          - alleviate
          - mitigate
          - assuage
        whys:
          - Like "mitigate" and "assuage", it means to ease.
          - Like "alleviate" and "assuage", it means to ease.
          - Like "alleviate" and "mitigate", it means to ease.
        reason: It means to make worse; the others mean to make less severe.
      - question: Which one of these adjectives is the odd one out?
        answer: verbose
        others:
          - terse
          - succinct
          - laconic
        whys:
          - It means using few words, as two others do.
          - It means using few words, as two others do.
          - It means using few words, as two others do.
        reason: It means using too many words; the others mean using few.
      - question: Which one of these descriptions of a person is the odd one out?
        answer: lavish
        others:
          - frugal
          - thrifty
          - economical
        whys:
          - It means careful with money, as two others do.
          - It means careful with money, as two others do.
          - It means careful with money, as two others do.
        reason: It means spending freely; the others mean careful with money.
      - question: Which one of these adjectives is the odd one out?
        answer: perpetual
        others:
          - ephemeral
          - transient
          - fleeting
        whys:
          - It means short-lived, as two others do.
          - It means short-lived, as two others do.
          - It means short-lived, as two others do.
        reason: It means never ending; the others mean lasting a short time.
      - question: Which one of these verbs is the odd one out?
        answer: commend
        others:
          - rebuke
          - reprimand
          - chide
        whys:
          - It means to scold, as two others do.
          - It means to scold, as two others do.
          - It means to scold, as two others do.
        reason: It means to praise; the others mean to scold.
      - question: Which one of these verbs is the odd one out?
        answer: expand
        others:
          - shrink
          - dwindle
          - diminish
        whys:
          - Like "dwindle" and "diminish", it means become smaller.
          - Like "shrink" and "diminish", it means become smaller.
          - Like "shrink" and "dwindle", it means become smaller.
        reason: It means grow; the others mean become smaller.
      - question: Which one of these adjectives is the odd one out?
        answer: timid
        others:
          - valiant
          - intrepid
          - courageous
        whys:
          - Like "intrepid" and "courageous", it means brave.
          - Like "valiant" and "courageous", it means brave.
          - Like "valiant" and "intrepid", it means brave.
        reason: It means fearful; the others mean brave.
      - question: Which one of these verbs is the odd one out?
        answer: conceal
        others:
          - disclose
          - divulge
          - reveal
        whys:
          - Like "divulge" and "reveal", it means make known.
          - Like "disclose" and "reveal", it means make known.
          - Like "disclose" and "divulge", it means make known.
        reason: It means hide; the others mean make known.
      - question: Which one of these adjectives is the odd one out?
        answer: indolent
        others:
          - diligent
          - industrious
          - assiduous
        whys:
          - Like "industrious" and "assiduous", it means hard-working.
          - Like "diligent" and "assiduous", it means hard-working.
          - Like "diligent" and "industrious", it means hard-working.
        reason: It means lazy; the others mean hard-working.
      - question: Which one of these nouns is the odd one out?
        answer: surplus
        others:
          - dearth
          - shortage
          - scarcity
        whys:
          - Like "shortage" and "scarcity", it means a lack.
          - Like "dearth" and "scarcity", it means a lack.
          - Like "dearth" and "shortage", it means a lack.
        reason: It means an excess; the others mean a lack.
      - question: Which one of these verbs is the odd one out?
        answer: facilitate
        others:
          - hinder
          - impede
          - hamper
        whys:
          - Like "impede" and "hamper", it means obstruct.
          - Like "hinder" and "hamper", it means obstruct.
          - Like "hinder" and "impede", it means obstruct.
        reason: It means make easier; the others mean obstruct.
      - question: Which one of these adjectives is the odd one out?
        answer: compliant
        others:
          - obstinate
          - stubborn
          - headstrong
        whys:
          - Like "stubborn" and "headstrong", it means unwilling to yield.
          - Like "obstinate" and "headstrong", it means unwilling to yield.
          - Like "obstinate" and "stubborn", it means unwilling to yield.
        reason: It means yielding; the others mean unwilling to yield.
      - question: Which one of these nouns is the odd one out?
        answer: discord
        others:
          - harmony
          - consensus
          - accord
        whys:
          - Like "consensus" and "accord", it means agreement.
          - Like "harmony" and "accord", it means agreement.
          - Like "harmony" and "consensus", it means agreement.
        reason: It means conflict; the others mean agreement.
      - question: Which one of these adjectives is the odd one out?
        answer: authentic
        others:
          - spurious
          - counterfeit
          - bogus
        whys:
          - Like "counterfeit" and "bogus", it means fake.
          - Like "spurious" and "bogus", it means fake.
          - Like "spurious" and "counterfeit", it means fake.
        reason: It means genuine; the others mean fake.
      - question: Which one of these verbs is the odd one out?
        answer: enact
        others:
          - repeal
          - revoke
          - rescind
        whys:
          - Like "revoke" and "rescind", it means cancel.
          - Like "repeal" and "rescind", it means cancel.
          - Like "repeal" and "revoke", it means cancel.
        reason: It means make into law; the others mean cancel.
      - question: Which one of these adjectives is the odd one out?
        answer: turbulent
        others:
          - serene
          - placid
          - tranquil
        whys:
          - Like "placid" and "tranquil", it means calm.
          - Like "serene" and "tranquil", it means calm.
          - Like "serene" and "placid", it means calm.
        reason: It means agitated; the others mean calm.
text: Three of the four words below are alike in meaning or in kind.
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
solution: 'The odd one out is "{{ answer }}". {{ reason }}'
