title: Placing a modifier to give one meaning
exams: [gate]
difficulty: medium
level: direct
givens:
  item:
    rows:
      - question: Which sentence says that nobody other than Asha tested the pump on Monday?
        answer: Only Asha tested the pump on Monday.
        others:
          - Asha tested only the pump on Monday.
          - Asha tested the pump only on Monday.
          - Asha tested the only pump on Monday.
        whys:
          - That says that she tested nothing else.
          - That says that she tested it on no other day.
          - That says that there was just one pump.
        reason: '"Only" limits the word that follows it, here "Asha".'
      - question: Which sentence, read strictly, says that the auditor signed most of the reports, but
          not all?
        answer: The auditor signed almost all the reports.
        others:
          - The auditor almost signed all the reports.
          - The auditor signed all the almost finished reports.
          - The auditor signed almost none of the reports.
        whys:
          - Read strictly, that says the signing nearly happened but did not.
          - There "almost" describes the state of the reports.
          - That says that very few were signed.
        reason: '"Almost" stands next to "all", so it limits the number.'
      - question: Which sentence says, with no fault of grammar, that the inspector was the one walking
          through the shed?
        answer: Walking through the shed, the inspector noticed a leak.
        others:
          - Walking through the shed, a leak was noticed by the inspector.
          - Walking through the shed, the inspector's eye caught a leak.
          - The inspector noticed a leak walking through the shed.
        whys:
          - That has the leak doing the walking.
          - The subject there is the eye, not the inspector.
          - The phrase stands next to "a leak" and seems to describe it.
        reason: An opening phrase describes the subject that follows it.
      - question: Which sentence can mean only that the announcement was made on Friday, leaving the day
          of the closure unstated?
        answer: On Friday, the manager announced that the plant would close.
        others:
          - The manager announced that the plant would close on Friday.
          - The manager announced that on Friday the plant would close.
          - The manager announced the Friday closure of the plant.
        whys:
          - That can, and most naturally does, date the closure.
          - That dates the closure.
          - That dates the closure.
        reason: Placed before the main verb, the phrase can belong only to "announced".
      - question: Which sentence says that Dev lent his notes to Mina and to nobody else?
        answer: Dev lent his notes to Mina only.
        others:
          - Only Dev lent his notes to Mina.
          - Dev lent his only notes to Mina.
          - Dev lent only his notes to Mina.
        whys:
          - That limits the lenders.
          - That says that he had no other notes.
          - That limits what was lent.
        reason: '"Only" stands next to the word that it limits.'
      - question: Which sentence says that the sum Tara won was a little under a lakh?
        answer: Tara won nearly a lakh.
        others:
          - Tara nearly won a lakh.
          - Tara won a lakh, nearly fainting.
          - Nearly everyone saw Tara win a lakh.
        whys:
          - That says that she just failed to win.
          - '"Nearly" limits the fainting.'
          - '"Nearly" limits the watchers.'
        reason: '"Nearly" must stand before the amount.'
      - question: Which sentence says, with no fault of grammar, that the driver was tired?
        answer: Tired after the trip, the driver parked the bus.
        others:
          - Tired after the trip, the bus was parked by the driver.
          - Tired after the trip, the driver's bus was parked.
          - Tired after the trip, parking was left to the driver.
        whys:
          - That makes the bus tired.
          - The subject is still the bus.
          - That makes the parking tired.
        reason: An opening phrase describes the subject that follows.
      - question: Which sentence says that some valves leak and leaves open that others do not?
        answer: The valves that leak must be replaced.
        others:
          - The valves, which leak, must be replaced.
          - The valves, all leaking, must be replaced.
          - The valves must be replaced if they ever leak.
        whys:
          - The commas say that all of them leak.
          - That says that all of them leak.
          - That does not say that any leaks.
        reason: A clause without commas picks out part of a group.
      - question: Which sentence says clearly that the chair has carved legs?
        answer: We sold a chair with carved legs to a collector.
        others:
          - We sold a chair to a collector with carved legs.
          - With carved legs, we sold a chair to a collector.
          - We sold a collector with carved legs a chair.
        whys:
          - The phrase attaches to the collector.
          - The phrase attaches to "we".
          - The phrase attaches to the collector.
        reason: The phrase stands next to the noun that it describes.
      - question: Which sentence can mean only that the exercise is frequent?
        answer: People who often exercise sleep well.
        others:
          - People who exercise often sleep well.
          - People who exercise sleep well often.
          - Often, people who exercise sleep well.
        whys:
          - '"Often" may go with either verb.'
          - '"Often" goes with sleeping.'
          - '"Often" goes with the main clause.'
        reason: '"Often" is enclosed in the clause about exercise.'
      - question: Which sentence makes it certain that Nisha was the one promoted?
        answer: Nisha, who had been promoted, rang Pooja.
        others:
          - Nisha rang Pooja after she had been promoted.
          - Nisha rang Pooja, who had been promoted.
          - Nisha told Pooja that she had been promoted.
        whys:
          - '"She" may be either woman.'
          - That describes Pooja.
          - '"She" may be either woman.'
        reason: The relative clause follows the name that it describes.
      - question: Which sentence says that the chairman was the person least expected to laugh?
        answer: Even the chairman laughed at the joke.
        others:
          - The chairman even laughed at the joke.
          - The chairman laughed even at the joke.
          - The chairman laughed at the joke even louder.
        whys:
          - That marks the action as surprising.
          - That marks the joke as an unlikely cause.
          - That compares loudness.
        reason: '"Even" marks the words after it as surprising.'
      - question: Which sentence says only that at least one bolt is not tight?
        answer: Not all the bolts are tight.
        others:
          - None of the bolts is tight.
          - All the bolts are far from tight.
          - Not one of the bolts is loose.
        whys:
          - That says that every bolt is loose.
          - That says that every bolt is loose.
          - That says that every bolt is tight.
        reason: '"Not all" denies that every one is tight.'
      - question: Which sentence can mean only that the watcher used the binoculars?
        answer: Using binoculars, the guard watched the man.
        others:
          - The guard watched the man with binoculars.
          - The guard watched the man who had binoculars.
          - The guard watched the man using binoculars.
        whys:
          - Either person may have them.
          - That gives them to the man.
          - Either person may be using them.
        reason: An opening phrase describes the subject that follows.
      - question: Which sentence can mean only that both the men and the women were old?
        answer: The old men and the old women were seated first.
        others:
          - The old men and women were seated first.
          - The women and the old men were seated first.
          - The men and the old women were seated first.
        whys:
          - '"Old" may describe only the men.'
          - Only the men are called old.
          - Only the women are called old.
        reason: Repeating the adjective removes the doubt.
      - question: Which sentence can mean only that the agreeing was quick?
        answer: They quickly agreed to repair the road.
        others:
          - They agreed to repair the road quickly.
          - They agreed to a quick repair of the road.
          - They agreed that the road be quickly repaired.
        whys:
          - It most naturally describes the repair.
          - That describes the repair.
          - That describes the repair.
        reason: '"Quickly" stands before the verb that it describes.'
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
