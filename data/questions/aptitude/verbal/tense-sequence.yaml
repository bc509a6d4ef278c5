title: Tenses fixed by words of time
exams: [gate]
difficulty: easy
level: recall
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
        reason: '"Last Monday" puts the arrival in the simple past, "arrived". The valve was replaced before
          that, and the earlier of two past actions takes the past perfect, "had replaced".'
      - question: Meera ______ at this plant ever since she ______ in 2018, and she has no plan to leave.
        answer: has been working; graduated
        others:
          - is working; graduated
          - has been working; has graduated
          - was working; graduates
        whys:
          - '"Is working" cannot go with "ever since", which needs a perfect tense.'
          - '"Has graduated" cannot go with a stated past year, which needs the simple past.'
          - '"Was working" implies that the work has ended, and "graduates" cannot go with 2018.'
        reason: An action that began in the past and still continues takes the present perfect continuous, "has
          been working". Its starting point, in 2018, is a finished event and takes the simple past,
          "graduated".
      - question: By the time the new bridge ______ next June, the ferry ______ the town for fifty years.
        answer: opens; will have served
        others:
          - will open; will have served
          - opens; has served
          - opened; had served
        whys:
          - '"Will" is not used in a clause that begins "by the time".'
          - '"Has served" counts up to the present, but the fifty years end next June.'
          - Both verbs are in the past, but "next June" is in the future.
        reason: A time clause beginning with "by the time" takes the simple present for a future event, so the
          first verb is "opens". The fifty years will be complete at that future time, so the second is
          the future perfect, "will have served".
      - question: While the technician ______ the gauge yesterday, the power suddenly ______.
        answer: was reading; failed
        others:
          - is reading; failed
          - was reading; has failed
          - has been reading; fails
        whys:
          - '"Is reading" is in the present, and cannot go with "yesterday".'
          - The present perfect cannot go with "yesterday".
          - Both verbs are present forms, but "yesterday" puts the actions in the past.
        reason: An action in progress in the past takes the past continuous, "was reading". The sudden event
          that interrupted it takes the simple past, "failed".
      - question: The players were exhausted when we met them last night, because they ______ since noon
          and ______ nothing all day.
        answer: had been practising; had eaten
        others:
          - have been practising; had eaten
          - had been practising; have eaten
          - are practising; will have eaten
        whys:
          - '"Have been practising" leads up to the present, but the practice led up to last night.'
          - '"Have eaten" leads up to the present, but that day is over.'
          - These are present and future forms, but the events took place last night.
        reason: Both actions led up to a past moment, last night, so both take past perfect forms. The
          continuous activity since noon is "had been practising", and the other is "had eaten".
      - question: I ______ you as soon as the parcel ______ tomorrow.
        answer: will call; arrives
        others:
          - will call; will arrive
          - called; arrives
          - have called; arrived
        whys:
          - A time clause with "as soon as" does not take "will".
          - '"Called" is in the past, but the call will be made tomorrow.'
          - Both verbs refer to completed actions, which cannot go with "tomorrow".
        reason: The call will be made tomorrow, so the main clause takes the future, "will call". A time clause
          beginning with "as soon as" takes the simple present for a future event, so the second verb is
          "arrives".
      - question: She ______ the report yesterday, but she ______ it yet.
        answer: wrote; has not sent
        others:
          - has written; has not sent
          - wrote; does not sent
          - writes; has not sent
        whys:
          - The present perfect cannot go with "yesterday".
          - '"Does not" cannot be followed by "sent", and "yet" needs the present perfect.'
          - The present cannot go with "yesterday".
        reason: '"Yesterday" is a finished time, so the first verb is the simple past, "wrote". "Yet" means up
          to now, so the second is the present perfect, "has not sent".'
      - question: We ______ dinner last night when the lights ______ out.
        answer: were having; went
        others:
          - are having; went
          - were having; go
          - have had; have gone
        whys:
          - The present cannot go with "last night".
          - '"Go" is in the present, but the lights also went out last night.'
          - The present perfect cannot go with "last night".
        reason: The dinner was in progress last night, so it takes the past continuous, "were having". The
          sudden event that interrupted it takes the simple past, "went".
      - question: I ______ him since we ______ at school together.
        answer: have known; were
        others:
          - know; were
          - am knowing; were
          - have known; are
        whys:
          - The simple present "know" cannot go with "since", which needs the present perfect.
          - '"Know" describes a state, and is not used in a continuous tense.'
          - '"Are" is in the present, but the starting point after "since" is in the past.'
        reason: A state that began in the past and still continues takes the present perfect, "have known". The
          clause after "since" gives its starting point in the simple past, "were".
      - question: Listen! Somebody ______ at the door, though nobody usually ______ so late.
        answer: is knocking; calls
        others:
          - had knocked; calls
          - is knocking; call
          - knock; is calling
        whys:
          - '"Had knocked" is in the past, but "Listen!" points to the present moment.'
          - '"Nobody" is singular, so it takes "calls", not "call".'
          - '"Knock" does not agree with the singular "somebody", and a habit needs "calls", not "is
            calling".'
        reason: '"Listen!" points to an action going on now, which takes the present continuous, "is knocking".
          "Usually" shows a habit, which takes the simple present, and the singular "nobody" needs
          "calls".'
      - question: By next March, he ______ here for ten years, as he ______ the firm just over nine years
          ago.
        answer: will have worked; joined
        others:
          - has worked; joined
          - will have worked; has joined
          - worked; joins
        whys:
          - '"Has worked" counts up to the present, not up to next March.'
          - The present perfect cannot go with "ago".
          - '"Worked" cannot go with "by next March", nor "joins" with "ago".'
        reason: The ten years will be complete by a future date, so the first verb is the future perfect, "will
          have worked". "Ago" marks a finished time, so the second is the simple past, "joined".
      - question: When we ______ the hall last night, the film ______, so we missed the opening.
        answer: reached; had started
        others:
          - reach; had started
          - reached; has started
          - have reached; starts
        whys:
          - The present cannot go with "last night".
          - '"Has started" relates to the present, but the film began before a past moment.'
          - Both verbs are present forms, which cannot go with "last night".
        reason: '"Last night" puts our arrival in the simple past, "reached". The film began before that, and
          the earlier of two past events takes the past perfect, "had started".'
      - question: At this time tomorrow I ______ to Kochi, so ring me before I ______.
        answer: will be flying; leave
        others:
          - was flying; leave
          - will be flying; will leave
          - have flown; left
        whys:
          - The past cannot go with "tomorrow".
          - A time clause with "before" does not take "will".
          - Both verbs refer to completed actions, which cannot go with "tomorrow".
        reason: An action in progress at a future moment takes the future continuous, "will be flying". A time
          clause beginning with "before" takes the simple present for a future event, so the second verb
          is "leave".
      - question: He ______ in Agra until 2015, when he ______ to Jaipur.
        answer: lived; moved
        others:
          - has lived; moved
          - lived; has moved
          - is living; will move
        whys:
          - '"Has lived" continues up to the present, but his stay ended in 2015.'
          - The present perfect "has moved" cannot go with a past date.
          - These are present and future forms, but 2015 is in the past.
        reason: His stay in Agra ended in 2015, and the move took place in that year. Both belong to a finished
          past time, so both take the simple past, "lived" and "moved".
      - question: This is the first time that I ______ a lathe, so I ______ help now.
        answer: have used; need
        others:
          - had used; need
          - have used; had needed
          - use; needed
        whys:
          - '"Had used" goes with "This was the first time", not with "This is".'
          - The past perfect cannot go with "now".
          - '"Use" must be the present perfect here, and "needed" cannot go with "now".'
        reason: '"This is the first time that" counts experience up to the present, so it takes the present
          perfect, "have used". "Now" puts the second verb in the simple present, "need".'
      - question: Last week she promised that she ______ the next day, but she never ______.
        answer: would come; did
        others:
          - will come; did
          - would come; was
          - has come; does
        whys:
          - '"Will come" cannot follow "promised" when the promised day is already past.'
          - The verb "came" is replaced by "did", not by "was".
          - Both verbs are present forms, but the promise and its date are in the past.
        reason: After the past verb "promised", "will come" changes to "would come". The last clause is in the
          simple past, where "did" stands for "came".
pools:
  - prompt: |-
      Select the option that correctly fills the two blanks, in order.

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
