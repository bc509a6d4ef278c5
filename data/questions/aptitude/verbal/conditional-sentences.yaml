title: Verb forms in conditional sentences
exams: [gate]
difficulty: easy
level: direct
text: Select the option that completes the sentence in standard formal English.
pools:
  - prompt: If the driver had checked the brakes that morning, the accident ______.
    right: [would not have happened]
    wrong:
      - text: will not have happened
        why: '"Will" belongs to a real condition.'
      - text: had not been happening
        why: The past perfect belongs in the if-clause only.
      - text: does not happen
        why: The present tense states a general truth.
    solution: An unreal past condition takes "would have" with the past participle.
  - prompt: If it ______ tomorrow, the match will be postponed.
    right: [rains]
    wrong:
      - text: would rain
        why: '"Would" belongs in the main clause of an unreal condition.'
      - text: had rained
        why: That states an unreal past condition.
      - text: rained
        why: That would need "would be postponed".
    solution: A real future condition takes the simple present.
  - prompt: If I ______ in your position now, I would accept the offer.
    right: [were]
    wrong:
      - text: will be
        why: '"Will" is not used in such an if-clause.'
      - text: would be
        why: '"Would" belongs in the main clause.'
      - text: have been
        why: The present perfect does not state an unreal condition.
    solution: An unreal present condition takes "were".
  - prompt: Had the warning ______ in time, the village would have been evacuated.
    right: [been issued]
    wrong:
      - text: issued
        why: The warning receives the action, so the passive is needed.
      - text: being issued
        why: '"Had" must be followed by a past participle.'
      - text: was issued
        why: '"Had" cannot be followed by "was".'
    solution: '"Had" at the start replaces "if", and the passive past perfect is "had been issued".'
  - prompt: Unless you ______ the form by Friday, your application will be rejected.
    right: [submit]
    wrong:
      - text: do not submit
        why: '"Unless" is already negative.'
      - text: would submit
        why: '"Would" is not used in a real condition.'
      - text: had submitted
        why: That states an unreal past condition.
    solution: '"Unless" means "if not" and takes the simple present for the future.'
