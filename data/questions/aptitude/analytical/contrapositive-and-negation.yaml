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
        why: This is the inverse, which need not hold, as the gate may close for another reason.
      - text: If the gate closes, the alarm rings.
        why: This is the converse, which need not hold, as the gate may close without the alarm.
      - text: The alarm rings and the gate closes.
        why: The statement does not say that the alarm rings at all.
    solution: |
      "If A, then B" is equivalent to its contrapositive, "if not B, then not A", since each is false only when
      A holds and B does not. Here A is "the alarm rings" and B is "the gate closes". So the equivalent
      statement is "If the gate does not close, the alarm does not ring".
  - prompt: |
      "Every batch has at least one faulty part." Which one of the following is the logical negation of this
      statement?
    right: [Some batch has no faulty part.]
    wrong:
      - text: No batch has a faulty part.
        why: This is too strong; a single batch with no faulty part already makes the statement false.
      - text: Some batch has a part that is not faulty.
        why: A batch can have both a sound part and a faulty part, so this can be true along with the
          statement.
      - text: Every batch has at least one sound part.
        why: Every batch can have both sound and faulty parts, so this can be true along with the statement.
    solution: |
      The negation of a statement is true exactly when the statement is false. A statement about every batch is
      false as soon as one batch fails it. A batch fails to have "at least one faulty part" when it has none. So
      the negation is "Some batch has no faulty part".
  - prompt: |
      "A candidate is selected only if she passes the interview." Which one of the following is logically
      equivalent to this statement?
    right: [A candidate who does not pass the interview is not selected.]
    wrong:
      - text: A candidate who passes the interview is selected.
        why: This is the converse; passing is necessary for selection, but may not be sufficient.
      - text: A candidate who is not selected has not passed the interview.
        why: She may have passed and been rejected on other grounds.
      - text: Some candidates who pass the interview are not selected.
        why: The statement allows that but does not assert it.
    solution: |
      "A only if B" means that B is necessary for A: without B, A cannot happen. Here passing the interview is
      necessary for selection. So the equivalent statement is that a candidate who does not pass the interview
      is not selected.
  - prompt: |
      "The bus is late and the train is full." Which one of the following is the logical negation of this
      statement?
    right: ['The bus is not late, or the train is not full, or both.']
    wrong:
      - text: The bus is not late, and the train is not full either.
        why: The statement is also false when just one part fails.
      - text: The bus is late, or the train is full, or both.
        why: This is true whenever the given statement is true, so it cannot be its negation.
      - text: If the bus is not late, then the train is also not full.
        why: This holds whenever the bus is late, even when the given statement is true, so it cannot be its
          negation.
    solution: |
      "A and B" is true only when both parts are true, so it is false when at least one part is false. Its
      negation is therefore "not A, or not B, or both" (De Morgan's law). Here that reads "The bus is not late,
      or the train is not full, or both".
  - prompt: '"If it rains, the match is cancelled." In which one of the following cases is this statement false?'
    right: ['It rains, and the match is not cancelled.']
    wrong:
      - text: It does not rain, and the match is cancelled.
        why: The statement says nothing about a day without rain, so a cancellation on such a day does not
          contradict it.
      - text: It does not rain, and the match is not cancelled.
        why: The statement says nothing about a day without rain, so this case does not contradict it.
      - text: It rains, and the match is cancelled.
        why: This is exactly what the statement predicts, so the statement is true in this case.
    solution: |
      "If A, then B" is false only when A is true and B is false. Here A is "it rains" and B is "the match is
      cancelled". So the statement is false when it rains and the match is not cancelled.
