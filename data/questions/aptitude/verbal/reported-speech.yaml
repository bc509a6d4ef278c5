title: Turning a quotation into reported speech
exams: [gate]
difficulty: easy
level: direct
text: Select the correct report of the following, as it would be given some weeks later.
pools:
  - prompt: Ravi asked me, "Where did you buy this book?"
    right: [Ravi asked me where I had bought that book.]
    wrong:
      - text: Ravi asked me where had I bought that book.
        why: A reported question is not inverted.
      - text: Ravi asked me where did I buy that book.
        why: A reported question does not keep "did".
      - text: Ravi asked me that where I had bought that book.
        why: '"That" is not used before a question word.'
    solution: A reported question has the word order of a statement, and the past moves back to the past perfect.
  - prompt: The guard said to us, "Please do not park here."
    right: [The guard requested us not to park there.]
    wrong:
      - text: The guard requested us to park there.
        why: The negative has been lost.
      - text: The guard requested us that do not park there.
        why: A reported request takes an infinitive.
      - text: The guard said us not to park there.
        why: '"Said" cannot take a person as its direct object.'
    solution: A request is reported with an infinitive, and "here" becomes "there".
  - prompt: Anita asked him, "Will you call me tomorrow?"
    right: [Anita asked him if he would call her the next day.]
    wrong:
      - text: Anita asked him if he would call me the next day.
        why: '"Me" in the quotation is Anita.'
      - text: Anita asked him that he would call her the next day.
        why: A yes-or-no question needs "if" or "whether".
      - text: Anita asked him if would he call her tomorrow.
        why: The order must not be inverted, and "tomorrow" must shift.
    solution: A yes-or-no question takes "if", and the tense, pronouns and time word all shift.
  - prompt: The mechanic said to me, "I repaired your car yesterday."
    right: [The mechanic told me that he had repaired my car the day before.]
    wrong:
      - text: The mechanic told me that I had repaired his car the day before.
        why: The pronouns are interchanged.
      - text: The mechanic told to me that he had repaired my car the day before.
        why: '"Told" takes its object without "to".'
      - text: The mechanic told me that he has repaired my car yesterday.
        why: Neither the tense nor the time word has been shifted.
    solution: The past moves back, "your" becomes "my", and "yesterday" becomes "the day before".
  - prompt: She asked the clerk, "Is the office open today?"
    right: [She asked the clerk whether the office was open that day.]
    wrong:
      - text: She asked the clerk whether was the office open that day.
        why: A reported question is not inverted.
      - text: She asked the clerk whether the office was open the next day.
        why: '"Today" becomes "that day".'
      - text: She told the clerk that the office was open that day.
        why: That turns a question into a statement.
    solution: '"Is" becomes "was" in the order of a statement, and "today" becomes "that day".'
