title: Tenses fixed by words of time
exams: [gate]
difficulty: easy
level: direct
givens:
  item:
    rows:
      - question: By the time the inspector ______ last Monday, the crew ______ the faulty valve, so she
          found nothing wrong.
        answer: arrived; had replaced
        others:
          - has arrived; had replaced
          - arrived; has replaced
          - arrives; will have replaced
        whys:
          - The present perfect cannot go with "last Monday".
          - An action before another past action needs the past perfect.
          - '"Last Monday" puts both actions in the past.'
        reason: The arrival is in the simple past, and the repair, finished before it, takes the past
          perfect.
      - question: Meera ______ at this plant ever since she ______ in 2018, and she has no plan to leave.
        answer: has been working; graduated
        others:
          - is working; graduated
          - has been working; has graduated
          - was working; graduates
        whys:
          - An action continuing since a past time needs a perfect form.
          - A stated past year needs the simple past.
          - The work continues now, and 2018 is past.
        reason: '"Ever since" takes a perfect form for the action that continues, and the simple past
          for its starting point.'
      - question: By the time the new bridge ______ next June, the ferry ______ the town for fifty years.
        answer: opens; will have served
        others:
          - will open; will have served
          - opens; has served
          - opened; had served
        whys:
          - '"Will" is not used in a clause that begins "by the time".'
          - The fifty years end at a future time.
          - '"Next June" is in the future.'
        reason: A clause of time uses the present for the future, and a span completed by then takes the
          future perfect.
      - question: While the technician ______ the gauge yesterday, the power suddenly ______.
        answer: was reading; failed
        others:
          - is reading; failed
          - was reading; has failed
          - has been reading; fails
        whys:
          - '"Yesterday" needs a past form.'
          - The present perfect cannot go with "yesterday".
          - Both actions are in the past.
        reason: The action in progress takes the past continuous, and the one that interrupts it the simple
          past.
      - question: The players were exhausted when we met them last night, because they ______ since noon
          and ______ nothing all day.
        answer: had been practising; had eaten
        others:
          - have been practising; had eaten
          - had been practising; have eaten
          - are practising; will have eaten
        whys:
          - The practice led up to last night, not to the present.
          - The day in question ended in the past.
          - Neither form refers to the past.
        reason: Both actions led up to a moment in the past, so both take past perfect forms.
      - question: I ______ you as soon as the parcel ______ tomorrow.
        answer: will call; arrives
        others:
          - will call; will arrive
          - called; arrives
          - have called; arrived
        whys:
          - '"As soon as" does not take "will".'
          - The call is still to come.
          - Neither form fits "tomorrow".
        reason: A future time clause takes the present.
      - question: She ______ the report yesterday, but she ______ it yet.
        answer: wrote; has not sent
        others:
          - has written; has not sent
          - wrote; does not sent
          - writes; has not sent
        whys:
          - The present perfect cannot go with "yesterday".
          - '"Does" needs the bare infinitive.'
          - The present cannot go with "yesterday".
        reason: '"Yesterday" takes the past, and "yet" the perfect.'
      - question: We ______ dinner last night when the lights ______ out.
        answer: were having; went
        others:
          - are having; went
          - were having; go
          - have had; have gone
        whys:
          - The present cannot go with "last night".
          - The interruption is also past.
          - The present perfect cannot go with "last night".
        reason: A past action in progress is interrupted.
      - question: I ______ him since we ______ at school together.
        answer: have known; were
        others:
          - know; were
          - am knowing; were
          - have known; are
        whys:
          - '"Since" needs the perfect here.'
          - '"Know" is not used in the continuous.'
          - The starting point is past.
        reason: '"Since" joins a perfect to a past starting point.'
      - question: Listen! Somebody ______ at the door, though nobody usually ______ so late.
        answer: is knocking; calls
        others:
          - had knocked; calls
          - is knocking; call
          - knock; is calling
        whys:
          - '"Listen!" points to the present.'
          - '"Nobody" takes a singular verb.'
          - '"Somebody" is singular, and a habit takes the simple present.'
        reason: An action now is set against a habit.
      - question: By next March, he ______ here for ten years, as he ______ the firm just over nine years
          ago.
        answer: will have worked; joined
        others:
          - has worked; joined
          - will have worked; has joined
          - worked; joins
        whys:
          - That does not reach a future date.
          - The present perfect cannot go with "ago".
          - Neither form fits its date.
        reason: A span up to a future date takes the future perfect.
      - question: When we ______ the hall last night, the film ______, so we missed the opening.
        answer: reached; had started
        others:
          - reach; had started
          - reached; has started
          - have reached; starts
        whys:
          - The present cannot go with "last night".
          - The present perfect does not fit a past account.
          - Neither form fits "last night".
        reason: The earlier past event takes the past perfect.
      - question: At this time tomorrow I ______ to Kochi, so ring me before I ______.
        answer: will be flying; leave
        others:
          - was flying; leave
          - will be flying; will leave
          - have flown; left
        whys:
          - The past cannot go with "tomorrow".
          - '"Before" does not take "will".'
          - Neither form refers to the future.
        reason: The future continuous gives an action in progress; "before" takes the present.
      - question: He ______ in Agra until 2015, when he ______ to Jaipur.
        answer: lived; moved
        others:
          - has lived; moved
          - lived; has moved
          - is living; will move
        whys:
          - The period ended in 2015.
          - The present perfect cannot take a past date.
          - Neither form fits 2015.
        reason: Both events belong to a finished past.
      - question: This is the first time that I ______ a lathe, so I ______ help now.
        answer: have used; need
        others:
          - had used; need
          - have used; had needed
          - use; needed
        whys:
          - That needs "this was".
          - The past perfect cannot go with "now".
          - The first verb needs the perfect, and the second the present.
        reason: '"This is the first time" takes the present perfect.'
      - question: Last week she promised that she ______ the next day, but she never ______.
        answer: would come; did
        others:
          - will come; did
          - would come; was
          - has come; does
        whys:
          - The promised day is already past.
          - '"Come" is replaced by "did", not by "was".'
          - Neither form fits a past promise.
        reason: The future seen from the past takes "would".
text: Select the verb forms that fill the two blanks, in order.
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
