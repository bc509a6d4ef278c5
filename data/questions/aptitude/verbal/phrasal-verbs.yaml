title: The particle of a phrasal verb
exams: [gate]
difficulty: easy
level: recall
text: Select the word that best fills the blank.
pools:
  - prompt: The strike was called ______ once the management had met every demand.
    right: ['off']
    wrong:
      - text: back
        why: To call back is to return a call.
      - text: upon
        why: To call upon is to urge.
      - text: in
        why: To call in is to ask someone to come.
    solution: To call off is to cancel or end.
  - prompt: She turned ______ the offer because the salary was too low.
    right: [down]
    wrong:
      - text: up
        why: To turn up is to arrive or to increase.
      - text: out
        why: To turn out is to produce.
      - text: round
        why: To turn round is to reverse direction.
    solution: To turn down is to refuse.
  - prompt: The neighbours could not put up ______ the noise any longer.
    right: [with]
    wrong:
      - text: to
        why: To put someone up to something is to incite it.
      - text: for
        why: To put up for is to offer, as for sale.
      - text: about
        why: It forms no phrase with "put up".
    solution: To put up with is to tolerate.
  - prompt: The police promised to look ______ the complaint and find out what had happened.
    right: [into]
    wrong:
      - text: after
        why: To look after is to take care of.
      - text: 'on'
        why: To look on is to watch.
      - text: out
        why: To look out is to be careful.
    solution: To look into is to investigate.
  - prompt: An epidemic broke ______ in the camp soon after the flood.
    right: [out]
    wrong:
      - text: down
        why: To break down is to stop working.
      - text: 'off'
        why: To break off is to end abruptly.
      - text: into
        why: To break into is to enter by force.
    solution: To break out is to start suddenly.
  - prompt: The new manager has brought ______ many changes in the way that we work.
    right: [about]
    wrong:
      - text: round
        why: To bring round is to revive or persuade.
      - text: down
        why: To bring down is to lower or overthrow.
      - text: to
        why: To bring to is to revive.
    solution: To bring about is to cause.
