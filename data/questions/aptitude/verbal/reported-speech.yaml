title: Turning a quotation into reported speech
exams: [gate]
difficulty: easy
level: direct
givens:
  item:
    rows:
      - question: Ravi asked me, "Where did you buy this book?"
        answer: Ravi asked me where I had bought that book.
        others:
          - Ravi asked me where had I bought that book.
          - Ravi asked me where did I buy that book.
          - Ravi asked me that where I had bought that book.
        whys:
          - A reported question is not inverted.
          - A reported question does not keep "did".
          - '"That" is not used before a question word.'
        reason: A reported question has the word order of a statement, and the past moves back to the
          past perfect.
      - question: The guard said to us, "Please do not park here."
        answer: The guard requested us not to park there.
        others:
          - The guard requested us to park there.
          - The guard requested us that do not park there.
          - The guard said us not to park there.
        whys:
          - The negative has been lost.
          - A reported request takes an infinitive.
          - '"Said" cannot take a person as its direct object.'
        reason: A request is reported with an infinitive, and "here" becomes "there".
      - question: Anita asked him, "Will you call me tomorrow?"
        answer: Anita asked him if he would call her the next day.
        others:
          - Anita asked him if he would call me the next day.
          - Anita asked him that he would call her the next day.
          - Anita asked him if would he call her tomorrow.
        whys:
          - '"Me" in the quotation is Anita.'
          - A yes-or-no question needs "if" or "whether".
          - The order must not be inverted, and "tomorrow" must shift.
        reason: A yes-or-no question takes "if", and the tense, pronouns and time word all shift.
      - question: The mechanic said to me, "I repaired your car yesterday."
        answer: The mechanic told me that he had repaired my car the day before.
        others:
          - The mechanic told me that I had repaired his car the day before.
          - The mechanic told to me that he had repaired my car the day before.
          - The mechanic told me that he has repaired my car yesterday.
        whys:
          - The pronouns are interchanged.
          - '"Told" takes its object without "to".'
          - Neither the tense nor the time word has been shifted.
        reason: The past moves back, "your" becomes "my", and "yesterday" becomes "the day before".
      - question: She asked the clerk, "Is the office open today?"
        answer: She asked the clerk whether the office was open that day.
        others:
          - She asked the clerk whether was the office open that day.
          - She asked the clerk whether the office was open the next day.
          - She told the clerk that the office was open that day.
        whys:
          - A reported question is not inverted.
          - '"Today" becomes "that day".'
          - That turns a question into a statement.
        reason: '"Is" becomes "was" in the order of a statement, and "today" becomes "that day".'
      - question: Uma said, "I am busy today."
        answer: Uma said that she was busy that day.
        others:
          - Uma said that I was busy that day.
          - Uma said that she is busy today.
          - Uma said that she would be busy that day.
        whys:
          - '"I" meant Uma.'
          - The day is now weeks past.
          - She spoke of the present.
        reason: The pronoun, tense and day all shift.
      - question: He said, "I will pay tomorrow."
        answer: He said that he would pay the next day.
        others:
          - He said that he will pay tomorrow.
          - He said that he had paid the next day.
          - He said that he would pay that day.
        whys:
          - The day is now weeks past.
          - A promise has become a completed act.
          - He meant the following day.
        reason: '"Will" becomes "would", and "tomorrow" becomes "the next day".'
      - question: The coach said to us, "Run faster."
        answer: The coach told us to run faster.
        others:
          - The coach said us to run faster.
          - The coach told to us run faster.
          - The coach told us that we ran faster.
        whys:
          - '"Say" cannot take "us" as its object.'
          - '"To" belongs before the verb.'
          - A command has become a statement.
        reason: A command is reported with an infinitive.
      - question: She asked me, "Why are you late?"
        answer: She asked me why I was late.
        others:
          - She asked me why was I late.
          - She asked me why she was late.
          - She asked me that why I was late.
        whys:
          - A reported question is not inverted.
          - '"You" meant the listener.'
          - '"That" cannot precede a question word.'
        reason: A reported question has the order of a statement.
      - question: Arun said, "Let us take a taxi."
        answer: Arun suggested taking a taxi.
        others:
          - Arun suggested to take a taxi.
          - Arun ordered us to take a taxi.
          - Arun said that we had taken a taxi.
        whys:
          - '"Suggest" does not take an infinitive.'
          - A suggestion is not an order.
          - The ride had not yet happened.
        reason: '"Let us" makes a suggestion.'
      - question: He asked her, "Can you swim?"
        answer: He asked her if she could swim.
        others:
          - He asked her if could she swim.
          - He asked her that she could swim.
          - He asked her if he could swim.
        whys:
          - A reported question is not inverted.
          - A question needs "if" or "whether".
          - '"You" meant her.'
        reason: A yes-or-no question is reported with "if".
      - question: Rekha said, "I have lost my key."
        answer: Rekha said that she had lost her key.
        others:
          - Rekha said that she had lost my key.
          - Rekha told that she had lost her key.
          - Rekha said that she would lose her key.
        whys:
          - The key was Rekha's.
          - '"Told" needs a listener.'
          - The loss had already happened.
        reason: The present perfect becomes the past perfect.
      - question: She said, "What a fine view it is!"
        answer: She exclaimed that it was a very fine view.
        others:
          - She asked what a fine view it was.
          - She exclaimed that what a fine view was it.
          - She wondered whether it was a fine view.
        whys:
          - She asked no question.
          - The report must have the form of a statement.
          - She had no doubt.
        reason: An exclamation is reported as a statement.
      - question: He said to me, "I am sorry that I broke your cup."
        answer: He apologised for breaking my cup.
        others:
          - He apologised for breaking his cup.
          - He accused me of breaking my cup.
          - He apologised to break my cup.
        whys:
          - The cup was the listener's.
          - He took the blame himself.
          - '"Apologise" takes "for" and an -ing form.'
        reason: '"I am sorry" is reported as an apology.'
      - question: The doctor said to him, "Do not lift weights."
        answer: The doctor told him not to lift weights.
        others:
          - The doctor told him do not lift weights.
          - The doctor forbade him not to lift weights.
          - The doctor said him not to lift weights.
        whys:
          - The command needs an infinitive.
          - '"Forbade" is already negative.'
          - '"Say" cannot take "him" as its object.'
        reason: A negative command takes "not to".
      - question: They said, "We are leaving tonight."
        answer: They said that they were leaving that night.
        others:
          - They said that they are leaving tonight.
          - They said that they had left that night.
          - They said that they were leaving the night before.
        whys:
          - The night is now weeks past.
          - They had not yet left.
          - They meant the same night.
        reason: The pronoun, tense and time all shift.
text: Select the correct report of the following, as it would be given some weeks later.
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
solution: '{{ reason }}'
