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
          - The phrase is not meant literally.
          - The phrase concerns quality, not delay.
          - The phrase concerns saving, not charging.
        reason: To cut corners is to save time or money at the cost of quality.
      - question: We took his account of the trip **with a pinch of salt**.
        answer: with some doubt
        others:
          - with great relish
          - with bitter feelings
          - with complete trust
        whys:
          - The salt does not stand for enjoyment.
          - The phrase concerns belief, not resentment.
          - That is the opposite.
        reason: To take something with a pinch of salt is not to believe all of it.
      - question: After the prototype failed, the team went **back to the drawing board**.
        answer: began planning afresh
        others:
          - gave up the project for good
          - complained to the directors
          - repeated the same test
        whys:
          - The phrase implies another attempt.
          - The board is not a committee.
          - The plan itself is to be made anew.
        reason: The phrase means starting again after a failure.
      - question: We have sent our terms, so **the ball is in their court**.
        answer: they must act next
        others:
          - they will go to law
          - they have already won
          - they are wasting time
        whys:
          - The court is a tennis court.
          - Nothing has been decided yet.
          - The phrase carries no blame.
        reason: The phrase means that it is the other side's turn.
      - question: The councillor **sat on the fence** throughout the dispute.
        answer: avoided taking a side
        others:
          - guarded the boundary
          - blocked every proposal
          - kept changing his party
        whys:
          - The phrase is not meant literally.
          - That would be taking a side.
          - He joined neither side.
        reason: To sit on the fence is to stay uncommitted.
      - question: Losing that contract was **a blessing in disguise**.
        answer: a setback that did good
        others:
          - a favour done in secret
          - a trick played by a rival
          - a gain that later did harm
        whys:
          - The disguise is the look of misfortune, not secrecy.
          - No deceit is implied.
          - That is the reverse.
        reason: The phrase describes something that seems bad but turns out well.
      - question: The complaints so far are only **the tip of the iceberg**.
        answer: a small sign of a larger problem
        others:
          - the last stage of a long problem
          - the result of very cold weather
          - a useful piece of private advice
        whys:
          - The phrase says that more is hidden.
          - The phrase is not meant literally.
          - That is another sense of "tip".
        reason: Most of an iceberg lies out of sight.
      - question: She **burned the midnight oil** before the examination.
        answer: worked late into the night
        others:
          - wasted costly supplies
          - lost her temper
          - gave up all hope at the last moment
        whys:
          - No waste is meant.
          - '"Burned" does not refer to anger.'
          - The phrase describes effort.
        reason: The image is of studying by a lamp.
      - question: Ravi **let the cat out of the bag** about the party.
        answer: revealed a secret
        others:
          - made a complaint
          - freed an animal
          - changed his mind
        whys:
          - No objection is implied.
          - The phrase is not meant literally.
          - That is to have second thoughts.
        reason: The phrase is used of a secret that slips out.
      - question: Your remark **hit the nail on the head**.
        answer: was exactly right
        others:
          - was needlessly cruel
          - missed the point
          - came too late
        whys:
          - No hurt is implied.
          - That is the opposite.
          - The phrase is not about time.
        reason: The image is of a well-aimed blow.
      - question: We meet only **once in a blue moon**.
        answer: very rarely
        others:
          - every month
          - after dark
          - in sad times
        whys:
          - No regular interval is meant.
          - The phrase is not meant literally.
          - That is another sense of "blue".
        reason: A blue moon stands for a rare event.
      - question: The two rivals finally **buried the hatchet**.
        answer: made peace
        others:
          - hid the evidence
          - began to fight
          - went bankrupt
        whys:
          - Nothing is concealed.
          - That is the opposite.
          - The phrase is not about money.
        reason: The image is of putting weapons away.
      - question: The warden **turned a blind eye to** their lateness.
        answer: chose to ignore
        others:
          - was unable to see
          - punished harshly
          - kept a record of
        whys:
          - The failure to notice is deliberate.
          - No action is taken.
          - That would be taking notice.
        reason: The phrase means pretending not to notice.
      - question: After three failed trials, he **threw in the towel**.
        answer: gave up
        others:
          - tried harder
          - cleaned up
          - blamed others
        whys:
          - That is the opposite.
          - The phrase is not meant literally.
          - No blame is implied.
        reason: A towel thrown into a boxing ring admits defeat.
      - question: The trainee is still **learning the ropes**.
        answer: finding out how the job is done
        others:
          - close to being dismissed from the job
          - using influence to get ahead
          - practising how to tie knots
        whys:
          - That is nearer to "on the ropes".
          - That is "pulling strings".
          - The phrase is not meant literally.
        reason: The image is of a new sailor on a ship.
      - question: The police **left no stone unturned** in the search.
        answer: tried every possible means
        others:
          - caused a great deal of damage
          - gave up at an early stage
          - found all that they wanted
        whys:
          - No damage is implied.
          - That is the opposite.
          - The phrase describes effort, not success.
        reason: The image is of looking under every stone.
text: Select the meaning of the phrase in bold.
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
