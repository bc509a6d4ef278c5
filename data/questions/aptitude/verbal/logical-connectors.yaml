title: Linking words between clauses
exams: [gate]
difficulty: easy
level: direct
givens:
  item:
    rows:
      - question: ______ the alloy is light, it is very costly; ______, it is used only where weight matters
          more than price.
        answer: Although; therefore
        others:
          - Because; nevertheless
          - Despite; therefore
          - Although; otherwise
        whys:
          - Lightness is not offered as the cause of the cost, and the limited use is no surprise.
          - '"Despite" cannot introduce a clause.'
          - The last clause is a result, not an alternative.
        reason: An advantage is conceded against a drawback, and the limited use is the result.
      - question: The road was closed ______ a bridge had collapsed; ______, the relief trucks arrived
          on time.
        answer: because; nevertheless
        others:
          - because; consequently
          - although; nevertheless
          - unless; similarly
        whys:
          - A closure does not cause a timely arrival.
          - The collapse is a cause, not a contrast.
          - The sentence holds neither a condition nor a likeness.
        reason: The collapse caused the closure, and the timely arrival was in spite of it.
      - question: Do not open the valve ______ the pressure has fallen; ______, steam may escape and scald
          you.
        answer: until; otherwise
        others:
          - until; likewise
          - whereas; otherwise
          - so that; however
        whys:
          - The last clause is a warning, not a parallel.
          - The first two clauses are not in contrast.
          - The fall in pressure is not a purpose, and the warning is not a contrast.
        reason: The first word sets the time to wait, and the second gives the result of not waiting.
      - question: Copper conducts heat well, ______ glass conducts it poorly; ______, only copper is used
          for the cooling fins.
        answer: whereas; hence
        others:
          - because; hence
          - whereas; even so
          - so that; in contrast
        whys:
          - One material's property does not cause the other's.
          - The choice agrees with the facts given.
          - The first link is a contrast and the second a result.
        reason: The two materials are contrasted, and the choice follows from the contrast.
      - question: He revised daily ______ he would not forget the formulas; ______ all this effort, he
          forgot two of them.
        answer: so that; despite
        others:
          - so that; although
          - unless; despite
          - as if; besides
        whys:
          - '"Although" needs a clause, not a noun phrase.'
          - The second clause is a purpose, not a condition.
          - The clauses express a purpose and a contrast.
        reason: Remembering was his purpose, and the outcome went against the effort.
      - question: ______ the heavy rain, the match went on, ______ the pitch was muddy.
        answer: Despite; although
        others:
          - Although; although
          - Despite; despite
          - Although; despite
        whys:
          - '"Although" cannot take a noun phrase.'
          - '"Despite" cannot take a clause.'
          - The two words are reversed.
        reason: '"Despite" takes a noun, and "although" a clause.'
      - question: The flight was late ______ fog; ______, we missed our connection.
        answer: because of; consequently
        others:
          - because; consequently
          - because of; otherwise
          - although; otherwise
        whys:
          - '"Because" needs a clause.'
          - No alternative is offered.
          - There is neither a contrast nor an alternative.
        reason: A cause is followed by its result.
      - question: The plan is cheap; ______, it is quick. ______, it has one drawback.
        answer: moreover; However
        others:
          - moreover; Therefore
          - otherwise; However
          - instead; Likewise
        whys:
          - The drawback does not follow from the merits.
          - Speed is an added merit, not an alternative.
          - Speed replaces nothing, and a drawback is unlike a merit.
        reason: A second merit is added, and then a contrast.
      - question: You cannot enter ______ you have a pass, ______ apply for one early.
        answer: unless; so
        others:
          - despite; so
          - unless; whereas
          - because; yet
        whys:
          - '"Despite" cannot take a clause.'
          - No two facts are compared.
          - Having a pass is no reason for refusal.
        reason: A condition is followed by the advice that results.
      - question: Some metals, ______ sodium, are ______ soft that a knife cuts them.
        answer: such as; so
        others:
          - such as; too
          - whereas; so
          - as if; very
        whys:
          - '"Too" does not take a "that" clause.'
          - '"Whereas" needs a clause.'
          - Neither an example nor a result is introduced.
        reason: An example is followed by "so ... that".
      - question: He did not repair the pump; ______, he replaced it, ______ parts were unavailable.
        answer: instead; since
        others:
          - likewise; since
          - instead; despite
          - for example; unless
        whys:
          - Replacing is an alternative, not a similar case.
          - '"Despite" cannot take a clause.'
          - Replacing is no example, and no condition is meant.
        reason: Replacing the pump is what he did in place of repairing it, so "instead" fits. The lack of parts is the reason, which "since" introduces.
      - question: Label each wire ______ you forget its place; ______, take a photograph.
        answer: in case; in addition
        others:
          - so that; in addition
          - in case; on the contrary
          - although; in contrast
        whys:
          - Forgetting is not the purpose.
          - Nothing is contradicted.
          - Neither link is a contrast.
        reason: A precaution is followed by another.
      - question: ______ she was ill, she sat the examination ______ even came first.
        answer: Although; and
        others:
          - Despite; and
          - Although; nor
          - Unless; or
        whys:
          - '"Despite" cannot take a clause.'
          - '"Nor" needs an earlier negative.'
          - There is neither a condition nor a choice.
        reason: A concession is followed by two achievements.
      - question: We will leave at six ______ it rains or not, ______ be ready.
        answer: whether; so
        others:
          - unless; so
          - whether; because
          - until; although
        whys:
          - '"Unless" does not pair with "or not".'
          - '"Because" cannot introduce a command.'
          - Neither a time limit nor a concession is meant.
        reason: '"Whether ... or not" covers both cases, and advice follows.'
      - question: Oil floats on water ______ it is less dense; mercury, ______, sinks.
        answer: because; by contrast
        others:
          - although; by contrast
          - because; similarly
          - unless; likewise
        whys:
          - Low density is the cause, not an obstacle.
          - Sinking is unlike floating.
          - Low density causes floating, and mercury differs.
        reason: A reason is followed by an opposite case.
      - question: ______ the tank is full, shut the valve, ______ it will overflow.
        answer: As soon as; or
        others:
          - As soon as; so that
          - During; or
          - Despite; so that
        whys:
          - Overflowing is not the purpose.
          - '"During" cannot take a clause.'
          - '"Despite" needs a noun, and overflowing is not the purpose.'
        reason: A time is followed by a warning.
text: Select the words that best fill the two blanks, in order.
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
