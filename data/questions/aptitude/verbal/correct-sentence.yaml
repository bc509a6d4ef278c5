title: Telling a grammatical sentence from a faulty one
exams: [gate]
difficulty: medium
level: recall
pools:
  - prompt: Which one of the following sentences is grammatically correct in formal English?
    right:
      - {text: 'Had the driver braked earlier, the accident would not have happened.', tag: condition,
        why: 'A past condition that was not fulfilled takes the past perfect ("had the driver braked"), and its result takes "would have" with the past participle, as here.'}
      - {text: No sooner had the bell rung than the students left the hall., tag: sooner,
        why: '"No sooner" at the start puts the auxiliary before the subject ("had the bell rung") and is followed by "than". The sentence obeys both rules.'}
      - {text: The visitor asked me where the library was., tag: reported,
        why: 'A reported question has the word order of a statement, so the subject "the library" correctly comes before the verb "was".'}
      - {text: We look forward to meeting the new director next week., tag: forward,
        why: 'In "look forward to", the word "to" is a preposition, so it is correctly followed by the -ing form "meeting".'}
      - {text: The climate of the coast is milder than that of the plains., tag: compare,
        why: 'Like must be compared with like. "That of the plains" stands for "the climate of the plains", so one climate is correctly compared with another.'}
      - {text: 'By the time we reached the station, the train had already left.', tag: tense,
        why: 'Of two past events, the earlier takes the past perfect. The train left first, so "had left" correctly goes with the simple past "reached".'}
      - {text: Seldom have I read so clear a report., tag: inversion,
        why: 'A negative adverb such as "seldom" at the start puts the auxiliary before the subject, so "have I read" is the correct order.'}
      - {text: 'The job involves testing pumps, keeping records and training apprentices.', tag: parallel,
        why: 'The items of a list must have the same grammatical form, and "testing", "keeping" and "training" are all -ing forms.'}
      - {text: The prize was shared between my colleague and me., tag: case,
        why: 'A pronoun after a preposition takes the object form, so "between" is correctly followed by "me" and not "I".'}
      - {text: 'Although the task was hard, she finished it on time.', tag: although,
        why: 'Two clauses are joined by one conjunction only. "Although" expresses the contrast here, and is correctly used without "but".'}
      - text: Despite the heavy rain, the match went on.
        why: '"Despite" is a preposition that takes its noun directly, so "despite the heavy rain" is
          correctly written without "of".'
        tag: despite
      - text: She is one of the best welders in the workshop.
        why: '"One of" picks one member from a group, so it is correctly followed by the plural "welders".'
        tag: oneof
      - text: They have been working on the design since March.
        why: An action that began in the past and still continues takes the present perfect continuous ("have
          been working"), with "since" before its starting point.
        tag: duration
      - text: The supervisor made the trainee repeat the test.
        why: '"Make" in the sense of compel takes an object and an infinitive without "to", so "made the
          trainee repeat" is correct.'
        tag: bare
      - text: We shall start the trial as soon as the parts arrive.
        why: A clause of time takes the simple present even for a future event, so "as soon as the parts
          arrive" is correctly written without "will".
        tag: future
      - text: The engineers discussed the proposal for two hours.
        why: '"Discuss" takes its object directly, so "discussed the proposal" is correctly written without
          "about".'
        tag: object
      - text: It took an hour to find a uniform that fitted.
        why: The article depends on the first sound. "Hour" begins with a vowel sound and takes "an", while
          "uniform" begins with the sound of y and takes "a".
        tag: article
      - text: The company has moved its office to a larger building.
        why: The possessive of "it" is "its", with no apostrophe, and it correctly refers to the singular
          subject "the company".
        tag: possessive
    wrong:
      - {text: 'If he would have studied harder, he would have passed the test.', tag: condition,
        why: 'The condition takes the past perfect: "if he had studied".'}
      - {text: No sooner had the match begun when it started to rain., tag: sooner,
        why: '"No sooner" is followed by "than", not "when".'}
      - {text: The teacher wanted to know why was I late for the class., tag: reported,
        why: 'A reported question is not inverted: "why I was late".'}
      - {text: I look forward to hear from you soon., tag: forward,
        why: 'In "look forward to", the word "to" is a preposition and needs the -ing form "hearing".'}
      - {text: This route is more shorter than the one through the old town., tag: compare,
        why: '"Shorter" is a comparative already and takes no "more".'}
      - {text: She has submitted her thesis to the university two years ago., tag: tense,
        why: '"Ago" takes the simple past: "she submitted".'}
      - {text: Never before the town has seen such a heavy flood., tag: inversion,
        why: 'After "never before" the auxiliary comes first: "has the town seen".'}
      - {text: 'The trainees enjoy reading, swimming and to play chess in the evening.', tag: parallel,
        why: '"Enjoy" takes the -ing form in all three items: "playing chess".'}
      - {text: The manager invited my friend and I to the opening of the new plant., tag: case,
        why: 'The object of "invited" is "my friend and me".'}
      - {text: 'Although the engine was very old, but it ran smoothly throughout the trial.', tag: although,
        why: '"Although" already joins the two clauses, so "but" must be removed.'}
      - {text: The consultant gave us many useful advices., why: '"Advice" is uncountable: "much useful advice".'}
      - {text: He did not knew the answer., why: 'After "did" the verb takes its base form: "did not know".'}
      - text: Despite of the long delay, the passengers stayed calm.
        why: '"Despite" does not take "of"; it should be "despite the delay" or "in spite of the delay".'
        tag: despite
      - text: This is one of the oldest bridge in the state.
        why: '"One of" needs a plural: "one of the oldest bridges".'
        tag: oneof
      - text: I am living in this city since the last five years.
        why: An action continuing from the past needs "have been living", and a period of time takes "for",
          not "since".
        tag: duration
      - text: The guard did not let the visitors to enter the yard.
        why: '"Let" takes an infinitive without "to": "let the visitors enter".'
        tag: bare
      - text: I shall call you as soon as I will reach the station.
        why: 'A clause of time takes the present tense: "as soon as I reach".'
        tag: future
      - text: The lecturer explained us the working of the turbine.
        why: 'One explains something to someone: "explained the working of the turbine to us".'
        tag: object
      - text: He is a honest man who teaches at an university.
        why: 'The article follows the sound: "an honest man" and "a university".'
        tag: article
      - text: The machine stopped because it's belt had snapped.
        why: '"It''s" means "it is" or "it has"; the possessive is "its".'
        tag: possessive
solution: Three of the sentences each break a rule of grammar, and only one is correct.
