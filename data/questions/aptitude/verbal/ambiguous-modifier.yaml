title: Placing a modifier to give one meaning
exams: [gate]
difficulty: medium
level: direct
pools:
  - prompt: Which sentence says that nobody other than Asha tested the pump on Monday?
    right: [Only Asha tested the pump on Monday.]
    wrong:
      - text: Asha tested only the pump on Monday.
        why: That says that she tested nothing else.
      - text: Asha tested the pump only on Monday.
        why: That says that she tested it on no other day.
      - text: Asha tested the only pump on Monday.
        why: That says that there was just one pump.
    solution: '"Only" limits the word that follows it, here "Asha".'
  - prompt: Which sentence, read strictly, says that the auditor signed most of the reports, but not all?
    right: [The auditor signed almost all the reports.]
    wrong:
      - text: The auditor almost signed all the reports.
        why: Read strictly, that says the signing nearly happened but did not.
      - text: The auditor signed all the almost finished reports.
        why: There "almost" describes the state of the reports.
      - text: The auditor signed almost none of the reports.
        why: That says that very few were signed.
    solution: '"Almost" stands next to "all", so it limits the number.'
  - prompt: |
      Which sentence says, with no fault of grammar, that the inspector was the one walking through the
      shed?
    right: ['Walking through the shed, the inspector noticed a leak.']
    wrong:
      - text: Walking through the shed, a leak was noticed by the inspector.
        why: That has the leak doing the walking.
      - text: Walking through the shed, the inspector's eye caught a leak.
        why: The subject there is the eye, not the inspector.
      - text: The inspector noticed a leak walking through the shed.
        why: The phrase stands next to "a leak" and seems to describe it.
    solution: An opening phrase describes the subject that follows it.
  - prompt: |
      Which sentence can mean only that the announcement was made on Friday, leaving the day of the
      closure unstated?
    right: ['On Friday, the manager announced that the plant would close.']
    wrong:
      - text: The manager announced that the plant would close on Friday.
        why: That can, and most naturally does, date the closure.
      - text: The manager announced that on Friday the plant would close.
        why: That dates the closure.
      - text: The manager announced the Friday closure of the plant.
        why: That dates the closure.
    solution: Placed before the main verb, the phrase can belong only to "announced".
