title: Agreement of subject and verb
exams: [gate]
difficulty: easy
level: recall
givens:
  item:
    rows:
      - sentence: The quality of these castings ______ improved, but the number of rejects ______ still high.
        answer: has; is
        words: [has, is]
        others: [have; is, has; are, have; are]
        reason: The subjects are "the quality" and "the number", both singular. The plural nouns after "of" do not govern the verbs.
      - sentence: Each of the pumps ______ a gauge, and all the gauges ______ checked daily.
        answer: has; are
        words: [has, are]
        others: [have; are, has; is, have; is]
        reason: The subject "each" is singular, and "all the gauges" is plural.
      - sentence: A number of students ______ applied, though the list of vacancies ______ not yet out.
        answer: have; is
        words: [have, is]
        others: [has; is, have; are, has; are]
        reason: Here "a number of" means "several" and takes a plural verb. The second subject, "the list", is singular.
      - sentence: The criteria for selection ______ strict, and so only a few of the applicants ______ qualified.
        answer: are; have
        words: [are, have]
        others: [is; have, are; has, is; has]
        reason: The word "criteria" is the plural of "criterion", and "a few" is plural too.
      - sentence: Neither the supervisor nor the fitters ______ aware that one of the valves ______ leaking.
        answer: were; was
        words: [were, was]
        others: [was; was, were; were, was; were]
        reason: After "neither … nor" the verb agrees with the nearer subject, the plural "fitters". The second
          subject is the singular "one", not "valves".
      - sentence: The captain, along with the other players, ______ arrived, but their luggage ______ missing.
        answer: has; is
        words: [has, is]
        others: [have; is, has; are, have; are]
        reason: The first subject is the singular "captain", as a phrase with "along with" is not part of the
          subject. "Luggage" is uncountable and so singular.
      - sentence: Mathematics ______ her favourite subject, and her marks in it ______ always been high.
        answer: is; have
        words: [is, have]
        others: [are; have, is; has, are; has]
        reason: The name of a field of study is singular even when it ends in -s. The second subject, "marks", is plural.
      - sentence: The police ______ questioning the driver, whose answers so far ______ been vague.
        answer: are; have
        words: [are, have]
        others: [is; have, are; has, is; has]
        reason: Both "the police" and "answers" are plural.
      - sentence: Here ______ the results of the survey; the information in them ______ confidential.
        answer: are; is
        words: [are, is]
        others: [is; is, are; are, is; are]
        reason: The first subject, "the results", follows its verb and is plural. "Information" is uncountable
          and so singular.
      - sentence: The equipment in both laboratories ______ new, but the manuals that came with it ______ lost.
        answer: is; are
        words: [is, are]
        others: [are; are, is; is, are; is]
        reason: The subject "equipment" is uncountable and takes a singular verb, while "the manuals" is plural.
      - sentence: Every bolt and every nut ______ been counted, and the totals ______ in the register.
        answer: has; are
        words: [has, are]
        others: [have; are, has; is, have; is]
        reason: Nouns that each follow "every" take a singular verb, even when joined by "and". "The totals" is plural.
      - sentence: The news from the flooded districts ______ good, and most of the roads ______ reopened.
        answer: is; have
        words: [is, have]
        others: [are; have, is; has, are; has]
        reason: The word "news" is uncountable and so singular. "Most of" takes the number of its noun, and "the
          roads" is plural.
      - sentence: Either the bearings or the shaft ______ worn, but both ______ to be inspected.
        answer: is; have
        words: [is, have]
        others: [are; have, is; has, are; has]
        reason: After "either … or" the verb agrees with the nearer subject, the singular "shaft". "Both" is
          plural.
      - sentence: The scissors on the bench ______ blunt, but a new pair ______ been ordered.
        answer: are; has
        words: [are, has]
        others: [is; has, are; have, is; have]
        reason: The word "scissors" is plural, while "a new pair" is singular.
      - sentence: Two-thirds of the fuel ______ been used, and half of the drums ______ empty.
        answer: has; are
        words: [has, are]
        others: [have; are, has; is, have; is]
        reason: A fraction takes the number of its noun. "Fuel" is uncountable and so singular, while "drums" is
          plural.
      - sentence: These phenomena ______ well known, but the analysis of them ______ only just begun.
        answer: are; has
        words: [are, has]
        others: [is; has, are; have, is; have]
        reason: The word "phenomena" is the plural of "phenomenon", while "analysis" is singular.
      - sentence: Everyone in the two hostels ______ been told that the kitchens ______ closed.
        answer: has; are
        words: [has, are]
        others: [have; are, has; is, have; is]
        reason: The subject "everyone" takes a singular verb, and "the kitchens" is plural.
      - sentence: Repairing old clocks ______ patience, which few people ______ to have.
        answer: requires; seem
        words: [requires, seem]
        others: [require; seem, requires; seems, require; seems]
        reason: The first subject is the activity "repairing", which is singular. "Few people" is plural.
      - sentence: The furniture in these rooms ______ to the college, but the books on the shelf ______ mine.
        answer: belongs; are
        words: [belongs, are]
        others: [belong; are, belongs; is, belong; is]
        reason: The subject "furniture" is uncountable and so singular, while "the books" is plural.
      - sentence: The engine, as well as its mountings, ______ replaced after several cracks ______ found.
        answer: was; were
        words: [was, were]
        others: [were; were, was; was, were; was]
        reason: The first subject is the singular "engine", as a phrase with "as well as" is not part of the
          subject. "Several cracks" is plural.
pools:
  - prompt: |-
      Select the option that correctly fills the two blanks, in order.

      {{ sentence }}
    right: ['{{ answer }}']
    wrong:
      - text: '{{ others[0] }}'
        why: 'The first verb does not agree with its subject, which takes *{{ words[0] }}*.'
      - text: '{{ others[1] }}'
        why: 'The second verb does not agree with its subject, which takes *{{ words[1] }}*.'
      - text: '{{ others[2] }}'
        why: 'Neither verb agrees with its subject; they must be *{{ words[0] }}* and *{{ words[1] }}*.'
solution: A singular subject takes a singular verb, and a plural subject takes a plural verb. {{ reason }} So the
  verbs are *{{ words[0] }}* and *{{ words[1] }}*.
