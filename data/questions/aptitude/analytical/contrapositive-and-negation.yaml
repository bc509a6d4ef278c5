title: Equivalents and negations of everyday statements
exams: [gate]
difficulty: medium
level: direct
pools:
  - prompt: |
      "If the alarm rings, the gate closes." Which one of the following is logically equivalent to this
      statement?
    right: ['If the gate does not close, the alarm does not ring.']
    wrong:
      - text: If the alarm does not ring, the gate does not close.
        why: The gate may close for another reason.
      - text: If the gate closes, the alarm rings.
        why: That is the converse, which need not hold.
      - text: The alarm rings and the gate closes.
        why: The statement does not say that the alarm rings at all.
    solution: |
      A conditional is equivalent to its contrapositive, in which the two parts are negated and
      interchanged.
  - prompt: |
      "Every batch has at least one faulty part." Which one of the following is the exact negation of this
      statement?
    right: [Some batch has no faulty part.]
    wrong:
      - text: No batch has a faulty part.
        why: That says more than is needed to make the statement false.
      - text: Some batch has a part that is not faulty.
        why: That can be true along with the statement.
      - text: Every batch has at least one sound part.
        why: That can be true along with the statement.
    solution: The statement is false just when one batch or more is free of faults.
  - prompt: |
      "A candidate is selected only if she passes the interview." Which one of the following is logically
      equivalent to this statement?
    right: [A candidate who does not pass the interview is not selected.]
    wrong:
      - text: A candidate who passes the interview is selected.
        why: Passing may not be enough.
      - text: A candidate who is not selected has not passed the interview.
        why: She may have passed and been rejected on other grounds.
      - text: Some candidates who pass the interview are not selected.
        why: The statement allows that but does not assert it.
    solution: '"Only if" makes passing necessary for selection, but not sufficient.'
  - prompt: |
      "The bus is late and the train is full." Which one of the following is the exact negation of this
      statement?
    right: ['The bus is not late, or the train is not full, or both.']
    wrong:
      - text: The bus is not late, and the train is not full either.
        why: The statement is also false when just one part fails.
      - text: The bus is late, or the train is full, or both.
        why: That is true whenever the statement is.
      - text: If the bus is not late, then the train is not full at all.
        why: That is true whenever the bus is late.
    solution: A statement joined by "and" is false as soon as either part is false.
  - prompt: '"If it rains, the match is cancelled." In which one of the following cases is this statement false?'
    right: ['It rains, and the match is not cancelled.']
    wrong:
      - text: It does not rain, and the match is cancelled.
        why: The statement says nothing of dry days.
      - text: It does not rain, and the match is not cancelled.
        why: The statement says nothing of dry days.
      - text: It rains, and the match is cancelled.
        why: That agrees with the statement.
    solution: A conditional fails only when its condition holds and its consequence does not.
