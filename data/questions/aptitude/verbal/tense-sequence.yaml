title: Tenses fixed by words of time
exams: [gate]
difficulty: easy
level: direct
text: Select the verb forms that fill the two blanks, in order.
pools:
  - prompt: |
      By the time the inspector ______ last Monday, the crew ______ the faulty valve, so she found nothing
      wrong.
    right: [arrived; had replaced]
    wrong:
      - text: has arrived; had replaced
        why: The present perfect cannot go with "last Monday".
      - text: arrived; has replaced
        why: An action before another past action needs the past perfect.
      - text: arrives; will have replaced
        why: '"Last Monday" puts both actions in the past.'
    solution: The arrival is in the simple past, and the repair, finished before it, takes the past perfect.
  - prompt: Meera ______ at this plant ever since she ______ in 2018, and she has no plan to leave.
    right: [has been working; graduated]
    wrong:
      - text: is working; graduated
        why: An action continuing since a past time needs a perfect form.
      - text: has been working; has graduated
        why: A stated past year needs the simple past.
      - text: was working; graduates
        why: The work continues now, and 2018 is past.
    solution: |
      "Ever since" takes a perfect form for the action that continues, and the simple past for its
      starting point.
  - prompt: By the time the new bridge ______ next June, the ferry ______ the town for fifty years.
    right: [opens; will have served]
    wrong:
      - text: will open; will have served
        why: '"Will" is not used in a clause that begins "by the time".'
      - text: opens; has served
        why: The fifty years end at a future time.
      - text: opened; had served
        why: '"Next June" is in the future.'
    solution: |
      A clause of time uses the present for the future, and a span completed by then takes the future
      perfect.
  - prompt: While the technician ______ the gauge yesterday, the power suddenly ______.
    right: [was reading; failed]
    wrong:
      - text: is reading; failed
        why: '"Yesterday" needs a past form.'
      - text: was reading; has failed
        why: The present perfect cannot go with "yesterday".
      - text: has been reading; fails
        why: Both actions are in the past.
    solution: The action in progress takes the past continuous, and the one that interrupts it the simple past.
  - prompt: |
      The players were exhausted when we met them last night, because they ______ since noon and ______
      nothing all day.
    right: [had been practising; had eaten]
    wrong:
      - text: have been practising; had eaten
        why: The practice led up to last night, not to the present.
      - text: had been practising; have eaten
        why: The day in question ended in the past.
      - text: are practising; will have eaten
        why: Neither form refers to the past.
    solution: Both actions led up to a moment in the past, so both take past perfect forms.
