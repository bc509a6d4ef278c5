title: Telling a grammatical sentence from a faulty one
exams: [gate]
difficulty: medium
level: recall
pools:
  - prompt: Which one of the following sentences is grammatically correct in formal English?
    right:
      - {text: 'Had the driver braked earlier, the accident would not have happened.', tag: condition,
        why: An unreal past condition pairs the past perfect with "would have".}
      - {text: No sooner had the bell rung than the students left the hall., tag: sooner,
        why: '"No sooner" takes an inverted verb and is followed by "than".'}
      - {text: The visitor asked me where the library was., tag: reported,
        why: A reported question keeps the word order of a statement.}
      - {text: We look forward to meeting the new director next week., tag: forward,
        why: 'In "look forward to", "to" is a preposition and takes the -ing form.'}
      - {text: The climate of the coast is milder than that of the plains., tag: compare,
        why: '"That of" makes it compare one climate with another.'}
      - {text: 'By the time we reached the station, the train had already left.', tag: tense,
        why: The earlier of two past events takes the past perfect.}
      - {text: Seldom have I read so clear a report., tag: inversion,
        why: A negative adverb at the start puts the auxiliary before the subject.}
      - {text: 'The job involves testing pumps, keeping records and training apprentices.', tag: parallel,
        why: The three items of the list have the same form.}
      - {text: The prize was shared between my colleague and me., tag: case,
        why: A pronoun after a preposition takes the object form.}
      - {text: 'Although the task was hard, she finished it on time.', tag: although,
        why: '"Although" joins the clauses with no second conjunction.'}
      - text: Despite the heavy rain, the match went on.
        why: '"Despite" takes its noun directly, with no "of".'
        tag: despite
      - text: She is one of the best welders in the workshop.
        why: '"One of" is followed by a plural noun.'
        tag: oneof
      - text: They have been working on the design since March.
        why: An action that began at a past time and still goes on takes the present perfect.
        tag: duration
      - text: The supervisor made the trainee repeat the test.
        why: '"Make" takes an object and an infinitive without "to".'
        tag: bare
      - text: We shall start the trial as soon as the parts arrive.
        why: A clause of time uses the present tense for the future.
        tag: future
      - text: The engineers discussed the proposal for two hours.
        why: '"Discuss" takes its object with no preposition.'
        tag: object
      - text: It took an hour to find a uniform that fitted.
        why: 'The article follows the sound: "hour" starts with a vowel sound, and "uniform" does not.'
        tag: article
      - text: The company has moved its office to a larger building.
        why: The possessive "its" has no apostrophe.
        tag: possessive
    wrong:
      - {text: 'If he would have studied harder, he would have passed the test.', tag: condition,
        why: 'The condition takes the past perfect: "if he had studied".'}
      - {text: No sooner had the match begun when it started to rain., tag: sooner,
        why: '"No sooner" is followed by "than", not "when".'}
      - {text: The teacher wanted to know why was I late for the class., tag: reported,
        why: 'A reported question is not inverted: "why I was late".'}
      - {text: I look forward to hear from you soon., tag: forward,
        why: 'It should be "look forward to hearing".'}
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
        why: Use "although" or "but" and not both.}
      - {text: The consultant gave us many useful advices., why: '"Advice" is uncountable: "much useful advice".'}
      - {text: He did not knew the answer., why: 'After "did" the verb takes its base form: "did not know".'}
      - text: Despite of the long delay, the passengers stayed calm.
        why: It is "despite the delay" or "in spite of the delay".
        tag: despite
      - text: This is one of the oldest bridge in the state.
        why: '"One of" needs a plural: "one of the oldest bridges".'
        tag: oneof
      - text: I am living in this city since the last five years.
        why: It should be "have been living" and "for the last five years".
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
solution: Test each sentence for tense, word order and the form of each word. Only one has no fault.
