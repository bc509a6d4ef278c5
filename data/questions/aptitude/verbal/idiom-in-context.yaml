title: The meaning of an idiom in a sentence
exams: [gate]
difficulty: easy
level: recall
givens:
  item:
    rows:
      - question: The contractor **cut corners**, and the roof leaked within a year.
        answer: saved effort by doing poor work
        others:
          - changed the shape of the building
          - finished the work behind schedule
          - charged more than was agreed
        whys:
          - This takes "corners" literally; the idiom is not about the shape of anything.
          - The idiom is about the quality of the work, not about delay.
          - The idiom is about saving on the work, not about overcharging.
        reason: To "cut corners" is to save time, effort or money by not doing a job properly. The leaking roof
          shows that the contractor did poor work in this way.
      - question: We took his account of the trip **with a pinch of salt**.
        answer: with some doubt
        others:
          - with great relish
          - with bitter feelings
          - with complete trust
        whys:
          - '"Relish" means enjoyment, but the idiom is about belief, not taste.'
          - The idiom expresses doubt, not resentment.
          - Complete trust is the opposite of what the idiom means.
        reason: To take something "with a pinch of salt" is to believe only part of it, because it may be
          exaggerated. So his account was received with some doubt.
      - question: After the prototype failed, the team went **back to the drawing board**.
        answer: began planning afresh
        others:
          - gave up the project for good
          - complained to the directors
          - repeated the same test
        whys:
          - The idiom implies another attempt, not giving up.
          - The "board" is a designer's drawing board, not a board of directors.
          - The idiom means making a new design, not testing the old one again.
        reason: To go "back to the drawing board" is to start a plan again from the beginning after it has
          failed. The prototype failed, so the team began planning afresh.
      - question: We have sent our terms, so **the ball is in their court**.
        answer: they must act next
        others:
          - they will go to law
          - they have already won
          - they are wasting time
        whys:
          - The "court" in the idiom is a tennis court, not a court of law.
          - The idiom says whose turn it is, not who has won.
          - The idiom says that it is their turn, and does not accuse them of delay.
        reason: The idiom comes from tennis, where the player on whose side the ball lies must hit it next. We
          have sent our terms, so it is now their turn to act.
      - question: The councillor **sat on the fence** throughout the dispute.
        answer: avoided taking a side
        others:
          - guarded the boundary
          - blocked every proposal
          - kept changing his party
        whys:
          - This takes "fence" literally; the idiom is not about a real boundary.
          - Blocking proposals is active opposition, but the idiom means staying neutral.
          - The idiom means joining neither side, not moving from one to another.
        reason: To "sit on the fence" is to avoid supporting either side in a dispute, like a person who will
          not step down into either field. So the councillor avoided taking a side.
      - question: Losing that contract was **a blessing in disguise**.
        answer: a setback that did good
        others:
          - a favour done in secret
          - a trick played by a rival
          - a gain that later did harm
        whys:
          - The disguise is the look of misfortune, not secrecy.
          - The idiom does not imply that anyone deceived anyone.
          - This is the reverse; the idiom describes an apparent loss that turns out well.
        reason: '"A blessing in disguise" is something that seems a misfortune at first but later proves
          beneficial. So losing the contract was a setback that did good.'
      - question: The complaints so far are only **the tip of the iceberg**.
        answer: a small sign of a larger problem
        others:
          - the last stage of a long problem
          - the result of very cold weather
          - a useful piece of private advice
        whys:
          - The idiom says that much more is hidden, not that the problem is ending.
          - This takes "iceberg" literally; the idiom is not about weather.
          - A "tip" can mean advice, but here it means the top of the iceberg.
        reason: Only a small part of an iceberg shows above the water. So "the tip of the iceberg" is the small
          visible part of a much larger, hidden problem.
      - question: She **burned the midnight oil** before the examination.
        answer: worked late into the night
        others:
          - wasted costly supplies
          - lost her temper
          - gave up all hope at the last moment
        whys:
          - This takes the burning of oil literally; the idiom does not imply waste.
          - '"Burned" refers to a lamp, not to anger.'
          - The idiom describes hard work, not a loss of hope.
        reason: To "burn the midnight oil" is to work or study late into the night, as people once did by an oil
          lamp. So she studied late before the examination.
      - question: Ravi **let the cat out of the bag** about the party.
        answer: revealed a secret
        others:
          - made a complaint
          - freed an animal
          - changed his mind
        whys:
          - The idiom is about disclosing something, not objecting to it.
          - This takes the words literally; no animal is involved.
          - The idiom for changing one's mind is "to have second thoughts".
        reason: To "let the cat out of the bag" is to reveal a secret, usually by mistake. So Ravi disclosed the
          party, which was meant to be a secret.
      - question: Your remark **hit the nail on the head**.
        answer: was exactly right
        others:
          - was needlessly cruel
          - missed the point
          - came too late
        whys:
          - The idiom is about the accuracy of a remark, not about hurting anyone.
          - Missing the point is the opposite of what the idiom means.
          - The idiom is about the accuracy of a remark, not its timing.
        reason: To "hit the nail on the head" is to describe a matter exactly, like a hammer that strikes just
          the right spot. So the remark was exactly right.
      - question: We meet only **once in a blue moon**.
        answer: very rarely
        others:
          - every month
          - after dark
          - in sad times
        whys:
          - An ordinary full moon comes every month, but a blue moon is rare.
          - This takes "moon" literally; the idiom is about how often, not the time of day.
          - '"Blue" can mean sad, but the idiom is about how often something happens.'
        reason: A "blue moon" is an extra full moon that occurs only once in two or three years. So "once in a
          blue moon" means very rarely.
      - question: The two rivals finally **buried the hatchet**.
        answer: made peace
        others:
          - hid the evidence
          - began to fight
          - went bankrupt
        whys:
          - This takes "buried" literally; the idiom is not about hiding anything.
          - Beginning a fight is the opposite of what the idiom means.
          - The idiom is about ending a quarrel, not about money.
        reason: A hatchet is a small axe, and to "bury the hatchet" is to put away one's weapons and end a
          quarrel. So the rivals made peace.
      - question: The warden **turned a blind eye to** their lateness.
        answer: chose to ignore
        others:
          - was unable to see
          - punished harshly
          - kept a record of
        whys:
          - This takes "blind" literally; the failure to notice is deliberate.
          - The idiom means taking no action, which is the opposite of punishing.
          - Keeping a record means taking notice, which the warden chose not to do.
        reason: To "turn a blind eye to" something is to pretend not to notice it. The warden knew that they
          were late, but chose to ignore it.
      - question: After three failed trials, he **threw in the towel**.
        answer: gave up
        others:
          - tried harder
          - cleaned up
          - blamed others
        whys:
          - Trying harder is the opposite of what the idiom means.
          - This takes "towel" literally; the idiom is not about cleaning.
          - The idiom means admitting defeat, not blaming anyone.
        reason: In boxing, a towel is thrown into the ring to admit defeat. So to "throw in the towel" is to
          give up, as he did after three failures.
      - question: The trainee is still **learning the ropes**.
        answer: finding out how the job is done
        others:
          - close to being dismissed from the job
          - using influence to get ahead
          - practising how to tie knots
        whys:
          - Being close to defeat is the meaning of another idiom, "on the ropes".
          - Using influence is the meaning of another idiom, "pulling strings".
          - This takes "ropes" literally; the idiom applies to any job.
        reason: To "learn the ropes" is to learn how a job is done, as a new sailor learns to handle the ropes
          of a ship. The trainee is still at this stage.
      - question: The police **left no stone unturned** in the search.
        answer: tried every possible means
        others:
          - caused a great deal of damage
          - gave up at an early stage
          - found all that they wanted
        whys:
          - The idiom describes thoroughness, not damage.
          - Giving up early is the opposite of what the idiom means.
          - The idiom describes the effort made, not whether it succeeded.
        reason: To "leave no stone unturned" is to try every possible means, like a searcher who looks under
          every stone. So the police searched as thoroughly as they could.
pools:
  - prompt: |-
      Select the option that best expresses the meaning of the idiom in bold in the following sentence.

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
