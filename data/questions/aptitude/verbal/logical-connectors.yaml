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
          - '"Despite" takes a noun phrase, not a clause such as "the alloy is light".'
          - '"Otherwise" introduces an alternative, but the last clause is a result.'
        reason: Being light is a merit and being costly is a drawback, so the first blank needs the contrast
          word "Although". The limited use is a result of the cost, so the second needs "therefore".
      - question: The road was closed ______ a bridge had collapsed; ______, the relief trucks arrived
          on time.
        answer: because; nevertheless
        others:
          - because; consequently
          - although; nevertheless
          - unless; similarly
        whys:
          - '"Consequently" introduces a result, but a closed road does not cause a timely arrival.'
          - '"Although" shows contrast, but the collapse is the cause of the closure.'
          - '"Unless" shows a condition and "similarly" a likeness, and the sentence has neither.'
        reason: The collapse is the reason for the closure, so the first blank needs "because". The trucks
          arrived on time in spite of the closure, so the second needs "nevertheless".
      - question: Do not open the valve ______ the pressure has fallen; ______, steam may escape and scald
          you.
        answer: until; otherwise
        others:
          - until; likewise
          - whereas; otherwise
          - so that; however
        whys:
          - '"Likewise" adds a similar point, but the last clause is a warning.'
          - '"Whereas" shows contrast, but the first two clauses are linked by time.'
          - The fall in pressure is not a purpose, and the warning is not a contrast.
        reason: The first blank gives the time up to which one must wait, so it needs "until". The last clause
          gives the result of not waiting, so it needs "otherwise".
      - question: Copper conducts heat well, ______ glass conducts it poorly; ______, only copper is used
          for the cooling fins.
        answer: whereas; hence
        others:
          - because; hence
          - whereas; even so
          - so that; in contrast
        whys:
          - '"Because" shows cause, but the property of glass does not cause that of copper.'
          - '"Even so" introduces something unexpected, but the choice of copper is expected.'
          - The first link is a contrast, not a purpose, and the second is a result, not a contrast.
        reason: Copper and glass behave in opposite ways, so the first blank needs the contrast word "whereas".
          The choice of copper follows from this, so the second needs "hence".
      - question: He revised daily ______ he would not forget the formulas; ______ all this effort, he
          forgot two of them.
        answer: so that; despite
        others:
          - so that; although
          - unless; despite
          - as if; besides
        whys:
          - '"Although" needs a clause, not a noun phrase.'
          - '"Unless" shows a condition, but the second clause gives his purpose.'
          - '"As if" shows appearance and "besides" addition, but the links are a purpose and a contrast.'
        reason: Not forgetting was the purpose of revising, so the first blank needs "so that". He forgot in
          spite of the effort, and "all this effort" is a noun phrase, so the second needs "despite".
      - question: ______ the heavy rain, the match went on, ______ the pitch was muddy.
        answer: Despite; although
        others:
          - Although; although
          - Despite; despite
          - Although; despite
        whys:
          - '"Although" needs a clause, but "the heavy rain" has no verb.'
          - '"Despite" cannot take the clause "the pitch was muddy".'
          - The words are interchanged; the noun phrase needs "despite" and the clause "although".
        reason: Both words show contrast, but "despite" takes a noun phrase and "although" takes a clause. "The
          heavy rain" is a noun phrase and "the pitch was muddy" is a clause, so the order is "Despite"
          and "although".
      - question: The flight was late ______ fog; ______, we missed our connection.
        answer: because of; consequently
        others:
          - because; consequently
          - because of; otherwise
          - although; otherwise
        whys:
          - '"Because" needs a clause, but "fog" is only a noun.'
          - '"Otherwise" introduces an alternative, but the last clause is a result.'
          - '"Although" shows contrast and "otherwise" an alternative, but the links are a cause and a
            result.'
        reason: The cause, "fog", is a noun, so the first blank needs "because of". Missing the connection is
          the result of the delay, so the second needs "consequently".
      - question: The plan is cheap; ______, it is quick. ______, it has one drawback.
        answer: moreover; However
        others:
          - moreover; Therefore
          - otherwise; However
          - instead; Likewise
        whys:
          - '"Therefore" introduces a result, but the drawback does not follow from the merits.'
          - '"Otherwise" introduces an alternative, but speed is an added merit.'
          - '"Instead" shows replacement and "Likewise" similarity, but the links are an addition and a
            contrast.'
        reason: Being quick is a second merit, so the first blank needs "moreover", which adds a point. The
          drawback contrasts with these merits, so the second needs "However".
      - question: You cannot enter ______ you have a pass, ______ apply for one early.
        answer: unless; so
        others:
          - despite; so
          - unless; whereas
          - because; yet
        whys:
          - '"Despite" cannot take the clause "you have a pass".'
          - '"Whereas" contrasts two facts, but the last clause is advice.'
          - '"Because" would make having a pass the reason for being refused.'
        reason: Having a pass is the condition for entry, so the first blank needs "unless", meaning "if not".
          The advice to apply follows from this, so the second needs "so".
      - question: Some metals, ______ sodium, are ______ soft that a knife cuts them.
        answer: such as; so
        others:
          - such as; too
          - whereas; so
          - as if; very
        whys:
          - '"Too" is followed by "to" and a verb, not by a "that" clause.'
          - '"Whereas" needs a clause, but "sodium" is only a noun.'
          - '"As if" cannot introduce an example, and "very" cannot be followed by a "that" clause.'
        reason: Sodium is an example of such metals, so the first blank needs "such as". A degree and its result
          are expressed by "so ... that", so the second needs "so".
      - question: He did not repair the pump; ______, he replaced it, ______ parts were unavailable.
        answer: instead; since
        others:
          - likewise; since
          - instead; despite
          - for example; unless
        whys:
          - '"Likewise" adds a similar action, but he replaced the pump in place of repairing it.'
          - '"Despite" cannot take the clause "parts were unavailable".'
          - Replacing is not an example of repairing, and the lack of parts is a reason, not a condition.
        reason: Replacing the pump is what he did in place of repairing it, so "instead" fits. The lack of parts is the reason, which "since" introduces.
      - question: Label each wire ______ you forget its place; ______, take a photograph.
        answer: in case; in addition
        others:
          - so that; in addition
          - in case; on the contrary
          - although; in contrast
        whys:
          - '"So that" would make forgetting the purpose of labelling.'
          - '"On the contrary" denies what went before, but the photograph adds to it.'
          - Both words show contrast, but the links are a precaution and an addition.
        reason: Labelling is a precaution against forgetting, so the first blank needs "in case". The photograph
          is a further precaution, so the second needs "in addition".
      - question: ______ she was ill, she sat the examination ______ even came first.
        answer: Although; and
        others:
          - Despite; and
          - Although; nor
          - Unless; or
        whys:
          - '"Despite" cannot take the clause "she was ill".'
          - '"Nor" continues a negative statement, but the statement before it is positive.'
          - '"Unless" shows a condition and "or" a choice, but the links are a contrast and an addition.'
        reason: She sat the examination in spite of her illness, and "she was ill" is a clause, so the first
          blank needs "Although". Coming first is a further achievement, so the second needs "and".
      - question: We will leave at six ______ it rains or not, ______ be ready.
        answer: whether; so
        others:
          - unless; so
          - whether; because
          - until; although
        whys:
          - '"Unless" does not pair with "or not".'
          - '"Because" cannot introduce a command.'
          - '"Until" does not pair with "or not", and "although" cannot introduce a command.'
        reason: '"Or not" pairs with "whether", meaning that the rain makes no difference. The advice to be
          ready follows from the fixed time, so the second blank needs "so".'
      - question: Oil floats on water ______ it is less dense; mercury, ______, sinks.
        answer: because; by contrast
        others:
          - although; by contrast
          - because; similarly
          - unless; likewise
        whys:
          - '"Although" shows contrast, but low density is the cause of floating.'
          - '"Similarly" shows likeness, but sinking is the opposite of floating.'
          - '"Unless" shows a condition and "likewise" a likeness, but the links are a cause and a
            contrast.'
        reason: Low density is the reason that oil floats, so the first blank needs "because". Mercury behaves
          in the opposite way, so the second needs "by contrast".
      - question: ______ the tank is full, shut the valve, ______ it will overflow.
        answer: As soon as; or
        others:
          - As soon as; so that
          - During; or
          - Despite; so that
        whys:
          - '"So that" would make overflowing the purpose of shutting the valve.'
          - '"During" takes a noun phrase, not the clause "the tank is full".'
          - '"Despite" needs a noun, and overflowing is not the purpose.'
        reason: The first blank gives the moment at which to shut the valve, so it needs "As soon as". The last
          clause warns of what happens if this is not done, so it needs "or".
pools:
  - prompt: |-
      Select the option that best fills the two blanks, in order.

      {{ question }}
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
