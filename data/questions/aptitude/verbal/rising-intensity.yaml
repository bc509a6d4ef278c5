title: Words in rising order of intensity
exams: [gate]
difficulty: easy
level: recall
givens:
  item:
    rows:
      - {model: [warm, hot, scorching], first: cool, last: freezing, answer: cold, others: [mild, tepid, humid],
        scale: coldness}
      - {model: [drizzle, rain, downpour], first: breeze, last: hurricane, answer: gale, others: [calm, fog, thunder],
        scale: the force of wind}
      - {model: [like, love, adore], first: annoyed, last: furious, answer: angry, others: [amused, calm, puzzled],
        scale: anger}
      - {model: [walk, jog, sprint], first: whisper, last: shout, answer: talk, others: [listen, bellow, nod],
        scale: the loudness of speech}
      - {model: [big, huge, colossal], first: small, last: microscopic, answer: tiny, others: [ample, medium, bulky],
        scale: smallness}
      - {model: [pleased, delighted, ecstatic], first: uneasy, last: terrified, answer: afraid,
        others: [relaxed, bold, grateful], scale: fear}
      - {model: [dim, bright, dazzling], first: damp, last: drenched, answer: wet, others: [dry, arid, dusty],
        scale: wetness}
      - {model: [suggest, urge, compel], first: possible, last: certain, answer: probable,
        others: [impossible, inevitable, absurd], scale: likelihood}
      - {model: [smile, chuckle, guffaw], first: trickle, last: gush, answer: flow, others: [drip, freeze, stagnate],
        scale: the rate at which a liquid runs}
      - {model: [peckish, hungry, starving], first: seldom, last: always, answer: often, others: [never, soon, forever],
        scale: frequency}
      - {model: [good, excellent, perfect], first: hamlet, last: city, answer: town,
        others: [hut, nation, street], scale: the size of a settlement}
      - {model: [tap, knock, pound], first: glance, last: stare, answer: look,
        others: [wink, ignore, overhear], scale: how long and fixedly one watches}
      - {model: [pond, lake, ocean], first: mound, last: mountain, answer: hill,
        others: [valley, plain, pit], scale: the height of raised ground}
      - {model: [crack, break, shatter], first: discomfort, last: agony, answer: pain,
        others: [relief, ease, remedy], scale: suffering}
      - {model: [nibble, eat, devour], first: sip, last: gulp, answer: drink,
        others: [pour, chew, spill], scale: how fast a liquid is swallowed}
      - {model: [unusual, strange, bizarre], first: disappointed, last: heartbroken, answer: sad,
        others: [content, curious, hopeful], scale: sorrow}
      - {model: [sniffle, cry, wail], first: dusty, last: filthy, answer: dirty,
        others: [spotless, tidy, polished], scale: uncleanliness}
      - {model: [nudge, push, shove], first: request, last: command, answer: urge,
        others: [refuse, obey, thank], scale: the pressure put on someone to act}
      - {model: [dislike, hate, loathe], first: interested, last: obsessed, answer: engrossed,
        others: [indifferent, bored, distracted], scale: how fully something holds the mind}
      - {model: [spark, flame, inferno], first: brook, last: river, answer: stream,
        others: [puddle, bank, bridge], scale: the size of a watercourse}
text: |
  The words [{{ model[0] }} → {{ model[1] }} → {{ model[2] }}] are in increasing order of size or intensity.

  The words [{{ first }} → ______ → {{ last }}] are to follow the same pattern.
pools:
  - prompt: The word that best fills the blank is
    right: ['{{ answer }}']
    wrong:
      - text: '{{ others[0] }}'
        why: 'On a scale of {{ scale }}, "{{ others[0] }}" does not lie between "{{ first }}" and "{{ last }}".'
      - text: '{{ others[1] }}'
        why: 'On a scale of {{ scale }}, "{{ others[1] }}" does not lie between "{{ first }}" and "{{ last }}".'
      - text: '{{ others[2] }}'
        why: 'On a scale of {{ scale }}, "{{ others[2] }}" does not lie between "{{ first }}" and "{{ last }}".'
solution: >
  The second set is a scale of {{ scale }}. The missing word must lie on that scale, above
  "{{ first }}" and below "{{ last }}". Of the four, only "{{ answer }}" does.
