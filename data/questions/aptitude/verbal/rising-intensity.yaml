title: Words in rising order of intensity
exams: [gate]
difficulty: easy
level: recall
givens:
  item:
    rows:
      - {model: [warm, hot, scorching], first: cool, last: freezing, answer: cold, others: [mild, tepid, humid],
        scale: coldness,
        whys: ['means moderately warm, so it is less cold than "cool"',
          'means slightly warm, so it is less cold than "cool"',
          'describes moisture in the air, not coldness']}
      - {model: [drizzle, rain, downpour], first: breeze, last: hurricane, answer: gale, others: [calm, fog, thunder],
        scale: the force of wind,
        whys: ['means no wind at all, which is less than a breeze',
          'is a thick mist, not a kind of wind',
          'is a sound, not a kind of wind']}
      - {model: [like, love, adore], first: annoyed, last: furious, answer: angry, others: [amused, calm, puzzled],
        scale: anger,
        whys: ['means entertained, which is not a degree of anger',
          'means free from anger, which is less than "annoyed"',
          'means confused, which is not a degree of anger']}
      - {model: [walk, jog, sprint], first: whisper, last: shout, answer: talk, others: [listen, bellow, nod],
        scale: the loudness of speech,
        whys: ['means to hear attentively, not to speak',
          'means to roar, which is even louder than "shout"',
          'is a silent movement of the head, not speech']}
      - {model: [big, huge, colossal], first: small, last: microscopic, answer: tiny, others: [ample, medium, bulky],
        scale: smallness,
        whys: ['means more than enough, which is not a degree of smallness',
          'is larger than "small", so it comes before it',
          'means large, which is opposite to "small"']}
      - {model: [pleased, delighted, ecstatic], first: uneasy, last: terrified, answer: afraid,
        others: [relaxed, bold, grateful], scale: fear,
        whys: ['means free from worry, which is less than "uneasy"',
          'means fearless, which is opposite to "terrified"',
          'means thankful, which is not a degree of fear']}
      - {model: [dim, bright, dazzling], first: damp, last: drenched, answer: wet, others: [dry, arid, dusty],
        scale: wetness,
        whys: ['means without moisture, which is less than "damp"',
          'means extremely dry, which is opposite to "drenched"',
          'means covered with dust, which is not a degree of wetness']}
      - {model: [suggest, urge, compel], first: possible, last: certain, answer: probable,
        others: [impossible, inevitable, absurd], scale: likelihood,
        whys: ['means having no chance, which is less than "possible"',
          'means sure to happen, which is as strong as "certain"',
          'means ridiculous, which is not more likely than "possible"']}
      - {model: [smile, chuckle, guffaw], first: trickle, last: gush, answer: flow, others: [drip, freeze, stagnate],
        scale: the rate at which a liquid runs,
        whys: ['means to fall in drops, which is slower than "trickle"',
          'means to turn solid, so the liquid does not run at all',
          'means to stand still, so the liquid does not run at all']}
      - {model: [peckish, hungry, starving], first: seldom, last: always, answer: often, others: [never, soon, forever],
        scale: frequency,
        whys: ['means at no time, which is less than "seldom"',
          'tells when something happens, not how often',
          'means for all time, which is as strong as "always"']}
      - {model: [good, excellent, perfect], first: hamlet, last: city, answer: town,
        others: [hut, nation, street], scale: the size of a settlement,
        whys: ['is a single dwelling, which is smaller than a hamlet',
          'is a whole country, which is larger than a city',
          'is a part of a settlement, not a settlement itself']}
      - {model: [tap, knock, pound], first: glance, last: stare, answer: look,
        others: [wink, ignore, overhear], scale: how long and fixedly one watches,
        whys: ['means to close one eye as a signal, not to watch',
          'means to pay no attention, which is less than "glance"',
          'concerns hearing, not seeing']}
      - {model: [pond, lake, ocean], first: mound, last: mountain, answer: hill,
        others: [valley, plain, pit], scale: the height of raised ground,
        whys: ['is low land between hills, not raised ground',
          'is flat land, which is lower than a mound',
          'is a hole in the ground, not raised ground']}
      - {model: [crack, break, shatter], first: discomfort, last: agony, answer: pain,
        others: [relief, ease, remedy], scale: suffering,
        whys: ['is the removal of suffering, not a degree of it',
          'means comfort, which is opposite to "discomfort"',
          'is a cure for suffering, not a degree of it']}
      - {model: [nibble, eat, devour], first: sip, last: gulp, answer: drink,
        others: [pour, chew, spill], scale: how fast a liquid is swallowed,
        whys: ['means to make a liquid flow, not to swallow it',
          'means to grind solid food, not to swallow a liquid',
          'means to let a liquid fall, not to swallow it']}
      - {model: [unusual, strange, bizarre], first: disappointed, last: heartbroken, answer: sad,
        others: [content, curious, hopeful], scale: sorrow,
        whys: ['means satisfied, which is opposite to "disappointed"',
          'means eager to know, which is not a degree of sorrow',
          'means expecting good, which is not a degree of sorrow']}
      - {model: [sniffle, cry, wail], first: dusty, last: filthy, answer: dirty,
        others: [spotless, tidy, polished], scale: uncleanliness,
        whys: ['means perfectly clean, which is opposite to "filthy"',
          'means neat, which is not a degree of dirtiness',
          'means rubbed until shiny, which is cleaner than "dusty"']}
      - {model: [nudge, push, shove], first: request, last: command, answer: urge,
        others: [refuse, obey, thank], scale: the pressure put on someone to act,
        whys: ['means to say no to a request, not to make one',
          'means to carry out a command, not to give one',
          'means to express gratitude, not to press someone to act']}
      - {model: [dislike, hate, loathe], first: interested, last: obsessed, answer: engrossed,
        others: [indifferent, bored, distracted], scale: how fully something holds the mind,
        whys: ['means not caring, which is less than "interested"',
          'means having lost interest, which is less than "interested"',
          'means unable to attend, which is less than "interested"']}
      - {model: [spark, flame, inferno], first: brook, last: river, answer: stream,
        others: [puddle, bank, bridge], scale: the size of a watercourse,
        whys: ['is a small pool of still water, not a watercourse',
          'is the edge of a watercourse, not a watercourse itself',
          'is a structure over a watercourse, not a watercourse itself']}
text: |
  The words [{{ model[0] }} → {{ model[1] }} → {{ model[2] }}] are in increasing order of size or intensity. The
  words [{{ first }} → ______ → {{ last }}] follow the same pattern.
pools:
  - prompt: Which one of the following is the most appropriate word for the blank?
    right: ['{{ answer }}']
    wrong:
      - text: '{{ others[0] }}'
        why: The word "{{ others[0] }}" {{ whys[0] }}.
      - text: '{{ others[1] }}'
        why: The word "{{ others[1] }}" {{ whys[1] }}.
      - text: '{{ others[2] }}'
        why: The word "{{ others[2] }}" {{ whys[2] }}.
solution: |
  In the first set, "{{ model[1] }}" lies between the mild "{{ model[0] }}" and the extreme "{{ model[2] }}". In
  the second set, what increases is {{ scale }}. In this respect "{{ answer }}" is more than "{{ first }}" but
  less than "{{ last }}", so the set is {{ first }} → {{ answer }} → {{ last }}.
