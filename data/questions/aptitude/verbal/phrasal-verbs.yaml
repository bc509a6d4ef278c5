title: The particle of a phrasal verb
exams: [gate]
difficulty: easy
level: recall
givens:
  item:
    rows:
      - question: The strike was called ______ once the management had met every demand.
        answer: 'off'
        others:
          - back
          - upon
          - in
        whys:
          - To call back is to return a call.
          - To call upon is to urge.
          - To call in is to ask someone to come.
        reason: To call off is to cancel or end.
      - question: She turned ______ the offer because the salary was too low.
        answer: down
        others:
          - up
          - out
          - round
        whys:
          - To turn up is to arrive or to increase.
          - To turn out is to produce.
          - To turn round is to reverse direction.
        reason: To turn down is to refuse.
      - question: The neighbours could not put up ______ the noise any longer.
        answer: with
        others:
          - to
          - for
          - about
        whys:
          - To put someone up to something is to incite it.
          - To put up for is to offer, as for sale.
          - It forms no phrase with "put up".
        reason: To put up with is to tolerate.
      - question: The police promised to look ______ the complaint and find out what had happened.
        answer: into
        others:
          - after
          - 'on'
          - out
        whys:
          - To look after is to take care of.
          - To look on is to watch.
          - To look out is to be careful.
        reason: To look into is to investigate.
      - question: An epidemic broke ______ in the camp soon after the flood.
        answer: out
        others:
          - down
          - 'off'
          - into
        whys:
          - To break down is to stop working.
          - To break off is to end abruptly.
          - To break into is to enter by force.
        reason: To break out is to start suddenly.
      - question: The new manager has brought ______ many changes in the way that we work.
        answer: about
        others:
          - round
          - down
          - to
        whys:
          - To bring round is to revive or persuade.
          - To bring down is to lower or overthrow.
          - To bring to is to revive.
        reason: To bring about is to cause.
      - question: We ran ______ of fuel ten kilometres from the town.
        answer: out
        others:
          - over
          - into
          - up
        whys:
          - To run over is to knock down or overflow.
          - To run into is to meet by chance.
          - To run up is to accumulate a debt.
        reason: To run out of something is to have none left.
      - question: With her father's eyes and temper, she clearly takes ______ him.
        answer: after
        others:
          - 'off'
          - over
          - up
        whys:
          - To take off is to remove or leave the ground.
          - To take over is to assume control.
          - To take up is to begin a pursuit.
        reason: To take after is to resemble.
      - question: The firefighters put ______ the blaze within an hour.
        answer: out
        others:
          - 'on'
          - up
          - by
        whys:
          - To put on is to wear.
          - To put up is to erect.
          - To put by is to save.
        reason: To put out is to extinguish.
      - question: The doctor told him to give ______ smoking.
        answer: up
        others:
          - in
          - away
          - 'off'
        whys:
          - To give in is to yield.
          - To give away is to donate or reveal.
          - To give off is to emit.
        reason: To give up is to stop a habit.
      - question: The bus broke ______ when its engine seized.
        answer: down
        others:
          - in
          - out
          - through
        whys:
          - To break in is to enter by force.
          - To break out is to begin suddenly or escape.
          - To break through is to pass a barrier.
        reason: To break down is to stop working.
      - question: I came ______ this old letter by chance while tidying.
        answer: across
        others:
          - about
          - 'off'
          - of
        whys:
          - To come about is to happen.
          - To come off is to succeed or become detached.
          - To come of is to result from.
        reason: To come across is to find by chance.
      - question: The engineers will carry ______ three tests tomorrow, as planned.
        answer: out
        others:
          - away
          - about
          - down
        whys:
          - To be carried away is to lose self-control.
          - To carry about is to keep with one.
          - To carry down is to take to a lower place.
        reason: To carry out is to perform.
      - question: The college has done away ______ paper forms.
        answer: with
        others:
          - from
          - for
          - of
        whys:
          - '"Away from" gives a place, and does not follow "do".'
          - To do for is to ruin, and takes no "away".
          - '"Of" follows "dispose", not "do away".'
        reason: To do away with is to abolish.
      - question: Fuel accounts ______ a third of our costs.
        answer: for
        others:
          - to
          - 'on'
          - of
        whys:
          - To account to someone is to answer to them.
          - '"On" follows "count", not "account".'
          - '"Of" follows the noun "account", not the verb.'
        reason: To account for is to make up a share.
      - question: He worked on Sunday to make up ______ lost time.
        answer: for
        others:
          - to
          - with
          - of
        whys:
          - To make up to is to flatter.
          - To make up with is to end a quarrel.
          - '"Made up of" means composed of.'
        reason: To make up for is to compensate for.
text: Select the word that best fills the blank.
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
