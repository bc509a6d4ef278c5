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
        reason: The phrasal verb "call off" means to cancel or end. A strike is ended when its demands are met,
          so it was "called off".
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
        reason: The phrasal verb "turn down" means to refuse. A low salary is a reason to refuse an offer, so
          she "turned down" the offer.
      - question: The neighbours could not put up ______ the noise any longer.
        answer: with
        others:
          - to
          - for
          - about
        whys:
          - '"Put up to" means to incite someone to do something.'
          - '"Put up for" means to offer, as in "put up for sale".'
          - '"Put up about" is not an English phrasal verb.'
        reason: The phrasal verb "put up with" means to tolerate. The neighbours could no longer tolerate the
          noise, so the blank is "with".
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
        reason: The phrasal verb "look into" means to investigate. The police promised to find out what had
          happened, so they would "look into" the complaint.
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
        reason: The phrasal verb "break out" means to start suddenly, and is used of diseases, fires and wars.
          So the epidemic "broke out".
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
        reason: The phrasal verb "bring about" means to cause something to happen. The manager has caused the
          changes, so the blank is "about".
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
        reason: The phrasal verb "run out of" means to have no more of something. The fuel was used up before
          the town was reached, so the blank is "out".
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
        reason: The phrasal verb "take after" means to resemble an older relative. She has her father's eyes and
          temper, so she "takes after" him.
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
        reason: The phrasal verb "put out" means to extinguish. Firefighters extinguish a blaze, so the blank is
          "out".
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
        reason: The phrasal verb "give up" means to stop a habit. The doctor told him to stop smoking, so the
          blank is "up".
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
        reason: The phrasal verb "break down" means to stop working, when said of a machine. A bus with a seized
          engine stops working, so it "broke down".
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
        reason: The phrasal verb "come across" means to find without searching. The letter was found by chance,
          so the blank is "across".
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
        reason: The phrasal verb "carry out" means to perform a planned task. The engineers will perform the
          tests, so the blank is "out".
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
        reason: The phrasal verb "do away with" means to abolish. The college has abolished paper forms, so the
          blank is "with".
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
        reason: The phrasal verb "account for" means to form a stated part of a total. Fuel forms a third of the
          costs, so the blank is "for".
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
        reason: The phrasal verb "make up for" means to compensate for a loss. The Sunday work compensated for
          the lost time, so the blank is "for".
pools:
  - prompt: |-
      Select the most appropriate word to fill the blank in the following sentence.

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
