title: Words that are often confused
exams: [gate]
difficulty: easy
level: recall
givens:
  item:
    rows:
      - sentence: The drought will ______ the harvest badly, and its ______ on prices will last for months.
        answer: affect; effect
        words: [affect, effect]
        others: [effect; effect, affect; affect, effect; affect]
        reason: To *affect* is to influence; an *effect* is a result.
      - sentence: The ______ reason for her resignation was that she would not act against a moral ______.
        answer: principal; principle
        words: [principal, principle]
        others: [principle; principle, principal; principal, principle; principal]
        reason: The adjective *principal* means chief; a *principle* is a rule of conduct.
      - sentence: The van carrying the office ______ stood ______ in the traffic for an hour.
        answer: stationery; stationary
        words: [stationery, stationary]
        others: [stationary; stationary, stationery; stationery, stationary; stationery]
        reason: Writing material is *stationery*; *stationary* means not moving.
      - sentence: If the nut is ______ on the bolt, you may ______ the wheel.
        answer: loose; lose
        words: [loose, lose]
        others: [lose; lose, loose; loose, lose; loose]
        reason: The adjective *loose* means not tight; to *lose* is to cease to have.
      - sentence: We were glad to ______ the invitation, and everyone ______ the driver went to the dinner.
        answer: accept; except
        words: [accept, except]
        others: [except; except, accept; accept, except; accept]
        reason: To *accept* is to take what is offered; *except* means other than.
      - sentence: The ______ geologist warned that a landslide was ______ and could occur within hours.
        answer: eminent; imminent
        words: [eminent, imminent]
        others: [imminent; imminent, eminent; eminent, imminent; eminent]
        reason: An *eminent* person is distinguished; an *imminent* event is about to happen.
      - sentence: The inspector tried to ______ a confession about the ______ trade in ivory.
        answer: elicit; illicit
        words: [elicit, illicit]
        others: [illicit; illicit, elicit; elicit, illicit; elicit]
        reason: To *elicit* is to draw out; *illicit* means unlawful.
      - sentence: The report does not ______ any study of the ______ on which the dam is to be built.
        answer: cite; site
        words: [cite, site]
        others: [site; site, cite; cite, site; cite]
        reason: To *cite* is to quote as a source; a *site* is a place.
      - sentence: The town ______ met on Monday, and its lawyer rose to ______ patience.
        answer: council; counsel
        words: [council, counsel]
        others: [counsel; counsel, council; council, counsel; council]
        reason: A *council* is a governing body; to *counsel* is to advise.
      - sentence: In my ______ opinion, only trained ______ should enter the boiler house.
        answer: personal; personnel
        words: [personal, personnel]
        others: [personnel; personnel, personal; personal, personnel; personal]
        reason: The adjective *personal* means one's own; *personnel* are the staff.
      - sentence: The pilot has not yet decided ______ to take off in such bad ______.
        answer: whether; weather
        words: [whether, weather]
        others: [weather; weather, whether; whether, weather; whether]
        reason: The word *whether* introduces a choice between alternatives; *weather* is the state of the
          atmosphere.
      - sentence: Doctors ______ rest after a fever, but few patients follow that ______.
        answer: advise; advice
        words: [advise, advice]
        others: [advice; advice, advise; advise, advice; advise]
        reason: To *advise* (verb) is to recommend; *advice* (noun) is the recommendation given.
      - sentence: Hold your ______ for ten seconds, and then ______ out slowly.
        answer: breath; breathe
        words: [breath, breathe]
        others: [breathe; breathe, breath; breath, breathe; breath]
        reason: A *breath* (noun) is the air taken into the lungs; to *breathe* (verb) is to take air in and
          out.
      - sentence: The guest paid the cook a ______, saying that the sauce was a perfect ______ to the rice.
        answer: compliment; complement
        words: [compliment, complement]
        others: [complement; complement, compliment; compliment, complement; compliment]
        reason: A *compliment* is a word of praise; a *complement* completes something.
      - sentence: A short speech will ______ the lunch, after which the guests will ______ to the workshop.
        answer: precede; proceed
        words: [precede, proceed]
        others: [proceed; proceed, precede; precede, proceed; precede]
        reason: To *precede* is to come before; to *proceed* is to go on.
      - sentence: The win lifted the team's ______, and the ______ of the story is never to give up.
        answer: morale; moral
        words: [morale, moral]
        others: [moral; moral, morale; morale, moral; morale]
        reason: A group's *morale* is its confidence; the *moral* of a story is its lesson.
      - sentence: The team had to ______ a way of cooling the ______ without using a fan.
        answer: devise; device
        words: [devise, device]
        others: [device; device, devise; devise, device; devise]
        reason: To *devise* is to think out; a *device* is a piece of equipment.
      - sentence: After a week of plain food in the sands of the ______, we longed for a sweet ______.
        answer: desert; dessert
        words: [desert, dessert]
        others: [dessert; dessert, desert; desert, dessert; desert]
        reason: A *desert* is dry, barren land; a *dessert* is the sweet course of a meal.
      - sentence: If the ______ cable should ______, the cyclist will be unable to stop.
        answer: brake; break
        words: [brake, break]
        others: [break; break, brake; brake, break; brake]
        reason: A *brake* slows a vehicle; to *break* is to come apart.
      - sentence: I am ______ sure that the baby will sleep if we all keep ______.
        answer: quite; quiet
        words: [quite, quiet]
        others: [quiet; quiet, quite; quite, quiet; quite]
        reason: The adverb *quite* means completely or fairly; *quiet* means free from noise.
pools:
  - prompt: |-
      Select the option that correctly fills the two blanks, in order.

      {{ sentence }}
    right: ['{{ answer }}']
    wrong:
      - text: '{{ others[0] }}'
        why: This uses *{{ words[1] }}* in both blanks, but the first blank needs *{{ words[0] }}*.
      - text: '{{ others[1] }}'
        why: This uses *{{ words[0] }}* in both blanks, but the second blank needs *{{ words[1] }}*.
      - text: '{{ others[2] }}'
        why: 'The two words are interchanged: *{{ words[0] }}* comes first.'
solution: The two words look or sound alike, but differ in use. {{ reason }} So the first blank needs
  *{{ words[0] }}*, and the second needs *{{ words[1] }}*.
