title: The meaning of an idiom in a sentence
exams: [gate]
difficulty: easy
level: recall
text: Select the meaning of the phrase in bold.
pools:
  - prompt: The contractor **cut corners**, and the roof leaked within a year.
    right: [saved effort by doing poor work]
    wrong:
      - text: changed the shape of the building
        why: The phrase is not meant literally.
      - text: finished the work behind schedule
        why: The phrase concerns quality, not delay.
      - text: charged more than was agreed
        why: The phrase concerns saving, not charging.
    solution: To cut corners is to save time or money at the cost of quality.
  - prompt: We took his account of the trip **with a pinch of salt**.
    right: [with some doubt]
    wrong:
      - text: with great relish
        why: The salt does not stand for enjoyment.
      - text: with bitter feelings
        why: The phrase concerns belief, not resentment.
      - text: with complete trust
        why: That is the opposite.
    solution: To take something with a pinch of salt is not to believe all of it.
  - prompt: After the prototype failed, the team went **back to the drawing board**.
    right: [began planning afresh]
    wrong:
      - text: gave up the project for good
        why: The phrase implies another attempt.
      - text: complained to the directors
        why: The board is not a committee.
      - text: repeated the same test
        why: The plan itself is to be made anew.
    solution: The phrase means starting again after a failure.
  - prompt: We have sent our terms, so **the ball is in their court**.
    right: [they must act next]
    wrong:
      - text: they will go to law
        why: The court is a tennis court.
      - text: they have already won
        why: Nothing has been decided yet.
      - text: they are wasting time
        why: The phrase carries no blame.
    solution: The phrase means that it is the other side's turn.
  - prompt: The councillor **sat on the fence** throughout the dispute.
    right: [avoided taking a side]
    wrong:
      - text: guarded the boundary
        why: The phrase is not meant literally.
      - text: blocked every proposal
        why: That would be taking a side.
      - text: kept changing his party
        why: He joined neither side.
    solution: To sit on the fence is to stay uncommitted.
  - prompt: Losing that contract was **a blessing in disguise**.
    right: [a setback that did good]
    wrong:
      - text: a favour done in secret
        why: The disguise is the look of misfortune, not secrecy.
      - text: a trick played by a rival
        why: No deceit is implied.
      - text: a gain that later did harm
        why: That is the reverse.
    solution: The phrase describes something that seems bad but turns out well.
