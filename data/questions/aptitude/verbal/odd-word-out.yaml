title: The word that does not belong with the others
exams: [gate]
difficulty: easy
level: direct
text: Three of the four words below are alike in meaning or in kind.
pools:
  - prompt: Which one of these verbs is the odd one out?
    right: [aggravate]
    wrong:
      - text: alleviate
        why: Like "mitigate" and "assuage", it means to ease.
      - text: mitigate
        why: Like "alleviate" and "assuage", it means to ease.
      - text: assuage
        why: Like "alleviate" and "mitigate", it means to ease.
    solution: It means to make worse; the others mean to make less severe.
  - prompt: Which one of these adjectives is the odd one out?
    right: [verbose]
    wrong:
      - text: terse
        why: It means using few words, as two others do.
      - text: succinct
        why: It means using few words, as two others do.
      - text: laconic
        why: It means using few words, as two others do.
    solution: It means using too many words; the others mean using few.
  - prompt: Which one of these descriptions of a person is the odd one out?
    right: [lavish]
    wrong:
      - text: frugal
        why: It means careful with money, as two others do.
      - text: thrifty
        why: It means careful with money, as two others do.
      - text: economical
        why: It means careful with money, as two others do.
    solution: It means spending freely; the others mean careful with money.
  - prompt: Which one of these qualities is the odd one out?
    right: [perpetual]
    wrong:
      - text: ephemeral
        why: It means short-lived, as two others do.
      - text: transient
        why: It means short-lived, as two others do.
      - text: fleeting
        why: It means short-lived, as two others do.
    solution: It means never ending; the others mean lasting a short time.
  - prompt: Which one of these actions is the odd one out?
    right: [commend]
    wrong:
      - text: rebuke
        why: It means to scold, as two others do.
      - text: reprimand
        why: It means to scold, as two others do.
      - text: chide
        why: It means to scold, as two others do.
    solution: It means to praise; the others mean to scold.
