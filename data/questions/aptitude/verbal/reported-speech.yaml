title: Turning a quotation into reported speech
exams: [gate]
difficulty: easy
level: recall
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
          - An indirect question has the subject first, so it needs "I had", not "had I".
          - An indirect question drops "did" and has the subject first.
          - '"That" is not used before a question word.'
        reason: An indirect question has the subject before the verb. The simple past "did buy" becomes the past
          perfect "had bought", "you" becomes "I", and "this" becomes "that".
      - question: The guard said to us, "Please do not park here."
        answer: The guard requested us not to park there.
        others:
          - The guard requested us to park there.
          - The guard requested us that do not park there.
          - The guard said us not to park there.
        whys:
          - This omits "not", and so reverses the request.
          - A request is reported with the infinitive "not to park", not with "that do not".
          - '"Said" cannot take a person as its direct object.'
        reason: A polite request is reported with "requested" and an infinitive. So "Please do not park" becomes
          "requested us not to park", and "here" becomes "there".
      - question: Anita asked him, "Will you call me tomorrow?"
        answer: Anita asked him if he would call her the next day.
        others:
          - Anita asked him if he would call me the next day.
          - Anita asked him that he would call her the next day.
          - Anita asked him if would he call her tomorrow.
        whys:
          - '"Me" in the quotation is Anita, so it must become "her".'
          - A yes-or-no question is reported with "if" or "whether", not "that".
          - The order must be "he would", and "tomorrow" must become "the next day".
        reason: A yes-or-no question is reported with "if" and the word order of a statement. "Will you" becomes
          "he would", "me" becomes "her", and "tomorrow" becomes "the next day".
      - question: The mechanic said to me, "I repaired your car yesterday."
        answer: The mechanic told me that he had repaired my car the day before.
        others:
          - The mechanic told me that I had repaired his car the day before.
          - The mechanic told to me that he had repaired my car the day before.
          - The mechanic told me that he has repaired my car yesterday.
        whys:
          - The pronouns are interchanged; it was the mechanic who repaired my car.
          - '"Told" takes its object without "to".'
          - '"Has repaired" must be "had repaired", and "yesterday" must be "the day before".'
        reason: '"Said to" becomes "told", and the simple past "repaired" becomes the past perfect "had
          repaired". "I" becomes "he", "your" becomes "my", and "yesterday" becomes "the day before".'
      - question: She asked the clerk, "Is the office open today?"
        answer: She asked the clerk whether the office was open that day.
        others:
          - She asked the clerk whether was the office open that day.
          - She asked the clerk whether the office was open the next day.
          - She told the clerk that the office was open that day.
        whys:
          - An indirect question has the subject first, so it needs "the office was".
          - '"Today" becomes "that day"; "the next day" reports "tomorrow".'
          - That turns a question into a statement.
        reason: A yes-or-no question is reported with "whether" and the word order of a statement. So "Is the
          office open" becomes "whether the office was open", and "today" becomes "that day".
      - question: Uma said, "I am busy today."
        answer: Uma said that she was busy that day.
        others:
          - Uma said that I was busy that day.
          - Uma said that she is busy today.
          - Uma said that she would be busy that day.
        whys:
          - '"I" in the quotation is Uma, so it must become "she".'
          - Weeks have passed, so "is" must become "was" and "today" must become "that day".
          - '"Would be" reports "will be", but Uma said "am".'
        reason: After the past verb "said", the present tense changes to the past, so "am" becomes "was". "I"
          refers to Uma and becomes "she", and "today" becomes "that day".
      - question: He said, "I will pay tomorrow."
        answer: He said that he would pay the next day.
        others:
          - He said that he will pay tomorrow.
          - He said that he had paid the next day.
          - He said that he would pay that day.
        whys:
          - Weeks have passed, so "will" must become "would" and "tomorrow" must become "the next day".
          - '"Had paid" reports a completed payment, but he only promised to pay.'
          - '"That day" reports "today", but he said "tomorrow".'
        reason: After the past verb "said", "will" becomes "would". "I" refers to the speaker and becomes "he",
          and "tomorrow" becomes "the next day".
      - question: The coach said to us, "Run faster."
        answer: The coach told us to run faster.
        others:
          - The coach said us to run faster.
          - The coach told to us run faster.
          - The coach told us that we ran faster.
        whys:
          - '"Said" cannot take "us" as a direct object; "told" is needed.'
          - '"To" belongs before "run", not between "told" and "us".'
          - This reports a statement of fact, but the coach gave a command.
        reason: A command is reported with "told", the person addressed, and an infinitive. So "said to us"
          becomes "told us", and "Run faster" becomes "to run faster".
      - question: She asked me, "Why are you late?"
        answer: She asked me why I was late.
        others:
          - She asked me why was I late.
          - She asked me why she was late.
          - She asked me that why I was late.
        whys:
          - An indirect question has the subject first, so it needs "I was", not "was I".
          - '"You" in the quotation is the listener, so it must become "I".'
          - '"That" is not used before a question word such as "why".'
        reason: An indirect question keeps its question word, but has the subject before the verb. "You" refers
          to me and becomes "I", and "are" becomes "was", giving "why I was late".
      - question: Arun said, "Let us take a taxi."
        answer: Arun suggested taking a taxi.
        others:
          - Arun suggested to take a taxi.
          - Arun ordered us to take a taxi.
          - Arun said that we had taken a taxi.
        whys:
          - '"Suggest" takes an -ing form, not the infinitive "to take".'
          - '"Let us" makes a suggestion, not an order.'
          - '"Had taken" reports a completed action, but Arun only proposed it.'
        reason: '"Let us" makes a suggestion, so it is reported with "suggested". This verb is followed by
          an -ing form, giving "suggested taking a taxi".'
      - question: He asked her, "Can you swim?"
        answer: He asked her if she could swim.
        others:
          - He asked her if could she swim.
          - He asked her that she could swim.
          - He asked her if he could swim.
        whys:
          - An indirect question has the subject first, so it needs "she could".
          - A yes-or-no question is reported with "if" or "whether", not "that".
          - '"You" in the quotation is the woman addressed, so it must become "she".'
        reason: A yes-or-no question is reported with "if" and the word order of a statement. "You" refers to
          her and becomes "she", and "can" becomes "could".
      - question: Rekha said, "I have lost my key."
        answer: Rekha said that she had lost her key.
        others:
          - Rekha said that she had lost my key.
          - Rekha told that she had lost her key.
          - Rekha said that she would lose her key.
        whys:
          - The key was Rekha's, so "my" must become "her".
          - '"Told" must be followed by the person addressed, as in "told me".'
          - '"Would lose" reports a future loss, but the key was already lost.'
        reason: After the past verb "said", the present perfect "have lost" becomes the past perfect "had lost".
          "I" and "my" refer to Rekha, and become "she" and "her".
      - question: She said, "What a fine view it is!"
        answer: She exclaimed that it was a very fine view.
        others:
          - She asked what a fine view it was.
          - She exclaimed that what a fine view was it.
          - She wondered whether it was a fine view.
        whys:
          - '"Asked" reports a question, but the sentence is an exclamation.'
          - After "that", the report must be a statement, without "what" or inverted order.
          - '"Wondered whether" reports a doubt, but she expressed admiration.'
        reason: An exclamation is reported as a statement after "exclaimed that". "What a fine view" becomes "a
          very fine view", and "is" becomes "was".
      - question: He said to me, "I am sorry that I broke your cup."
        answer: He apologised for breaking my cup.
        others:
          - He apologised for breaking his cup.
          - He accused me of breaking my cup.
          - He apologised to break my cup.
        whys:
          - The cup belonged to the listener, so "your" must become "my".
          - He admitted breaking the cup himself, and did not accuse anyone.
          - '"Apologise" takes "for" and an -ing form.'
        reason: '"I am sorry" is an apology, so it is reported as "apologised for" with an -ing form. "Your cup"
          was said to me, so it becomes "my cup".'
      - question: The doctor said to him, "Do not lift weights."
        answer: The doctor told him not to lift weights.
        others:
          - The doctor told him do not lift weights.
          - The doctor forbade him not to lift weights.
          - The doctor said him not to lift weights.
        whys:
          - '"Do not lift" must change to the infinitive "not to lift".'
          - '"Forbade" is already negative, so "not" makes a double negative.'
          - '"Said" cannot take "him" as a direct object; "told" is needed.'
        reason: A negative command is reported with "told", the person addressed, and "not to" with the verb. So
          "Do not lift" becomes "told him not to lift".
      - question: They said, "We are leaving tonight."
        answer: They said that they were leaving that night.
        others:
          - They said that they are leaving tonight.
          - They said that they had left that night.
          - They said that they were leaving the night before.
        whys:
          - Weeks have passed, so "are" must become "were" and "tonight" must become "that night".
          - '"Had left" reports a completed action, but they had not yet left.'
          - '"The night before" reports "last night", but they said "tonight".'
        reason: After the past verb "said", the present continuous "are leaving" becomes "were leaving". "We"
          becomes "they", and "tonight" becomes "that night".
pools:
  - prompt: |
      Select the option that correctly expresses the following sentence in indirect speech, as reported some weeks
      later.

      {{ question }}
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
