title: Placing a modifier to give one meaning
exams: [gate]
difficulty: medium
level: direct
givens:
  item:
    rows:
      - question: Which one of the following sentences says that nobody other than Asha tested the pump on Monday?
        answer: Only Asha tested the pump on Monday.
        others:
          - Asha tested only the pump on Monday.
          - Asha tested the pump only on Monday.
          - Asha tested the only pump on Monday.
        whys:
          - '"Only the pump" means that she tested nothing else.'
          - '"Only on Monday" means that she tested it on no other day.'
          - '"The only pump" means that there was just one pump.'
        reason: '"Only" limits the word next to it. To exclude every other person, it must stand just before
          "Asha".'
      - question: Which one of the following sentences, read strictly, says that the auditor signed most of the reports, but
          not all?
        answer: The auditor signed almost all the reports.
        others:
          - The auditor almost signed all the reports.
          - The auditor signed all the almost finished reports.
          - The auditor signed almost none of the reports.
        whys:
          - '"Almost signed" strictly means that the signing nearly happened but did not.'
          - Here "almost" describes "finished", and all those reports were signed.
          - '"Almost none" means that very few reports were signed.'
        reason: '"Almost" limits the word that follows it. "Almost all the reports" limits the number signed,
          and so means most of them but not all.'
      - question: Which one of the following sentences says, with no fault of grammar, that the inspector was the one walking
          through the shed?
        answer: Walking through the shed, the inspector noticed a leak.
        others:
          - Walking through the shed, a leak was noticed by the inspector.
          - Walking through the shed, the inspector's eye caught a leak.
          - The inspector noticed a leak walking through the shed.
        whys:
          - The subject is "a leak", so the sentence says that the leak was walking.
          - The subject there is the eye, not the inspector.
          - The phrase stands next to "a leak" and seems to describe it.
        reason: An opening phrase such as "Walking through the shed" describes the subject that comes next. So
          the subject right after the comma must be "the inspector".
      - question: Which one of the following sentences can mean only that the announcement was made on Friday, leaving the day
          of the closure unstated?
        answer: On Friday, the manager announced that the plant would close.
        others:
          - The manager announced that the plant would close on Friday.
          - The manager announced that on Friday the plant would close.
          - The manager announced the Friday closure of the plant.
        whys:
          - Here "on Friday" is next to "close", and is naturally read as the day of closure.
          - Here "on Friday" is inside the clause about closing, so it gives the day of closure.
          - '"The Friday closure" gives the day of closure, not of the announcement.'
        reason: A phrase of time is read with the verb nearest to it. At the start of the sentence, "On Friday"
          can go only with "announced", and the day of closure is left unstated.
      - question: Which one of the following sentences says that Dev lent his notes to Mina and to nobody else?
        answer: Dev lent his notes to Mina only.
        others:
          - Only Dev lent his notes to Mina.
          - Dev lent his only notes to Mina.
          - Dev lent only his notes to Mina.
        whys:
          - '"Only Dev" means that nobody else lent notes to Mina.'
          - '"His only notes" means that he had no other notes.'
          - '"Only his notes" means that he lent her nothing else.'
        reason: '"Only" limits the words next to it. To exclude every other borrower, it must stand next to "to
          Mina", as in "to Mina only".'
      - question: Which one of the following sentences says that the sum Tara won was a little under a lakh?
        answer: Tara won nearly a lakh.
        others:
          - Tara nearly won a lakh.
          - Tara won a lakh, nearly fainting.
          - Nearly everyone saw Tara win a lakh.
        whys:
          - '"Nearly won" means that she came close to winning but did not win.'
          - Here "nearly" goes with "fainting", and she won a full lakh.
          - Here "nearly" goes with "everyone", and she won a full lakh.
        reason: '"Nearly" limits the word that follows it. "Nearly a lakh" limits the amount, so she did win,
          and the sum was a little under a lakh.'
      - question: Which one of the following sentences says, with no fault of grammar, that the driver was tired?
        answer: Tired after the trip, the driver parked the bus.
        others:
          - Tired after the trip, the bus was parked by the driver.
          - Tired after the trip, the driver's bus was parked.
          - Tired after the trip, parking was left to the driver.
        whys:
          - The subject is "the bus", so the sentence says that the bus was tired.
          - The subject is "the driver's bus", so it is still the bus that is tired.
          - The subject is "parking", which cannot be tired.
        reason: An opening phrase such as "Tired after the trip" describes the subject that comes next. So the
          subject right after the comma must be "the driver".
      - question: Which one of the following sentences says that some valves leak and leaves open that others do not?
        answer: The valves that leak must be replaced.
        others:
          - The valves, which leak, must be replaced.
          - The valves, all leaking, must be replaced.
          - The valves must be replaced if they ever leak.
        whys:
          - With commas, "which leak" describes all the valves.
          - '"All leaking" says that every valve leaks.'
          - '"If they ever leak" does not say that any valve leaks now.'
        reason: A relative clause without commas picks out part of a group. "The valves that leak" therefore
          refers only to the leaking ones, and allows that other valves do not leak.
      - question: Which one of the following sentences says clearly that the chair has carved legs?
        answer: We sold a chair with carved legs to a collector.
        others:
          - We sold a chair to a collector with carved legs.
          - With carved legs, we sold a chair to a collector.
          - We sold a collector with carved legs a chair.
        whys:
          - The phrase follows "a collector", so the collector seems to have carved legs.
          - The opening phrase describes the subject, so "we" seem to have carved legs.
          - The phrase follows "a collector", so the collector seems to have carved legs.
        reason: A descriptive phrase should stand right after the noun that it describes. "With carved legs"
          must therefore follow "a chair".
      - question: Which one of the following sentences can mean only that the exercise is frequent?
        answer: People who often exercise sleep well.
        others:
          - People who exercise often sleep well.
          - People who exercise sleep well often.
          - Often, people who exercise sleep well.
        whys:
          - '"Often" stands between the two verbs, and may go with "exercise" or with "sleep".'
          - At the end, "often" describes "sleep well", not "exercise".
          - At the start, "Often" describes the main verb "sleep", not "exercise".
        reason: An adverb between two verbs can be read with either. In "who often exercise", it lies inside the
          relative clause, so it can describe only "exercise".
      - question: Which one of the following sentences makes it certain that Nisha was the one promoted?
        answer: Nisha, who had been promoted, rang Pooja.
        others:
          - Nisha rang Pooja after she had been promoted.
          - Nisha rang Pooja, who had been promoted.
          - Nisha told Pooja that she had been promoted.
        whys:
          - '"She" may refer to either Nisha or Pooja.'
          - The clause follows "Pooja", so it says that Pooja was promoted.
          - '"She" may refer to either Nisha or Pooja.'
        reason: A relative clause describes the name just before it, while "she" may refer to either woman. Only
          "Nisha, who had been promoted" makes it certain that Nisha was promoted.
      - question: Which one of the following sentences says that the chairman was the person least expected to laugh?
        answer: Even the chairman laughed at the joke.
        others:
          - The chairman even laughed at the joke.
          - The chairman laughed even at the joke.
          - The chairman laughed at the joke even louder.
        whys:
          - '"Even laughed" marks the action as unexpected, not the person.'
          - '"Even at the joke" marks the joke as unexpected, not the person.'
          - '"Even louder" only compares the loudness of the laughter.'
        reason: '"Even" marks what follows it as unexpected. To show that the chairman was the unexpected
          person, it must stand before "the chairman".'
      - question: Which one of the following sentences says only that at least one bolt is not tight?
        answer: Not all the bolts are tight.
        others:
          - None of the bolts is tight.
          - All the bolts are far from tight.
          - Not one of the bolts is loose.
        whys:
          - '"None is tight" says more, that every bolt is loose.'
          - This says more, that every bolt is loose.
          - '"Not one is loose" says that every bolt is tight.'
        reason: '"Not all" denies only that every bolt is tight. It means that at least one is loose, and says
          nothing about the rest.'
      - question: Which one of the following sentences can mean only that the watcher used the binoculars?
        answer: Using binoculars, the guard watched the man.
        others:
          - The guard watched the man with binoculars.
          - The guard watched the man who had binoculars.
          - The guard watched the man using binoculars.
        whys:
          - '"With binoculars" may describe either the watching or the man.'
          - '"Who had binoculars" gives them to the man being watched.'
          - '"Using binoculars" follows "the man", so either person may be using them.'
        reason: An opening phrase describes the subject that follows it. In "Using binoculars, the guard", the
          binoculars can therefore belong only to the guard.
      - question: Which one of the following sentences can mean only that both the men and the women were old?
        answer: The old men and the old women were seated first.
        others:
          - The old men and women were seated first.
          - The women and the old men were seated first.
          - The men and the old women were seated first.
        whys:
          - Here "old" may describe both groups or only the men.
          - Here "old" describes only the men.
          - Here "old" describes only the women.
        reason: An adjective before two nouns joined by "and" may describe both or only the first. Repeating
          "old" before each noun makes it certain that both groups were old.
      - question: Which one of the following sentences can mean only that the agreement was reached quickly?
        answer: They quickly agreed to repair the road.
        others:
          - They agreed to repair the road quickly.
          - They agreed to a quick repair of the road.
          - They agreed that the road be quickly repaired.
        whys:
          - At the end, "quickly" is naturally read with "repair".
          - Here "quick" describes the repair, not the agreement.
          - Here "quickly" describes "repaired", not "agreed".
        reason: An adverb is read with the verb nearest to it. Placed just before "agreed", "quickly" can
          describe only the agreeing.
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
