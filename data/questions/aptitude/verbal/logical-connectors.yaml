title: Linking words between clauses
exams: [gate]
difficulty: easy
level: direct
text: Select the words that best fill the two blanks, in order.
pools:
  - prompt: |
      ______ the alloy is light, it is very costly; ______, it is used only where weight matters more than
      price.
    right: [Although; therefore]
    wrong:
      - text: Because; nevertheless
        why: Lightness is not offered as the cause of the cost, and the limited use is no surprise.
      - text: Despite; therefore
        why: '"Despite" cannot introduce a clause.'
      - text: Although; otherwise
        why: The last clause is a result, not an alternative.
    solution: An advantage is conceded against a drawback, and the limited use is the result.
  - prompt: The road was closed ______ a bridge had collapsed; ______, the relief trucks arrived on time.
    right: [because; nevertheless]
    wrong:
      - text: because; consequently
        why: A closure does not cause a timely arrival.
      - text: although; nevertheless
        why: The collapse is a cause, not a contrast.
      - text: unless; similarly
        why: The sentence holds neither a condition nor a likeness.
    solution: The collapse caused the closure, and the timely arrival was in spite of it.
  - prompt: Do not open the valve ______ the pressure has fallen; ______, steam may escape and scald you.
    right: [until; otherwise]
    wrong:
      - text: until; likewise
        why: The last clause is a warning, not a parallel.
      - text: whereas; otherwise
        why: The first two clauses are not in contrast.
      - text: so that; however
        why: The fall in pressure is not a purpose, and the warning is not a contrast.
    solution: The first word sets the time to wait, and the second gives the result of not waiting.
  - prompt: |
      Copper conducts heat well, ______ glass conducts it poorly; ______, only copper is used for the
      cooling fins.
    right: [whereas; hence]
    wrong:
      - text: because; hence
        why: One material's property does not cause the other's.
      - text: whereas; even so
        why: The choice agrees with the facts given.
      - text: so that; in contrast
        why: The first link is a contrast and the second a result.
    solution: The two materials are contrasted, and the choice follows from the contrast.
  - prompt: |
      He revised daily ______ he would not forget the formulas; ______ all this effort, he forgot two of
      them.
    right: [so that; despite]
    wrong:
      - text: so that; although
        why: '"Although" needs a clause, not a noun phrase.'
      - text: unless; despite
        why: The second clause is a purpose, not a condition.
      - text: as if; besides
        why: The clauses express a purpose and a contrast.
    solution: Remembering was his purpose, and the outcome went against the effort.
