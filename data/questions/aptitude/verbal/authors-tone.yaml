title: The tone of a short passage
exams: [gate]
difficulty: easy
level: direct
text: Select the word that best describes the writer's tone.
pools:
  - prompt: |
      What a triumph of planning! After only nine years, the city has completed a footbridge that ends,
      conveniently, at a brick wall.
    right: [Sarcastic]
    wrong:
      - text: Admiring
        why: The praise is not meant literally.
      - text: Apologetic
        why: The writer accepts no blame.
      - text: Neutral
        why: The writer plainly passes judgement.
    solution: Words of praise are used for an obvious failure.
  - prompt: |
      The early results are encouraging, but the trial was small and short. It would be wise to await
      further studies before changing our practice.
    right: [Cautious]
    wrong:
      - text: Dismissive
        why: The results are called encouraging.
      - text: Jubilant
        why: The writer holds back from celebrating.
      - text: Indignant
        why: There is no anger in the passage.
    solution: The writer notes the promise but stresses the limits.
  - prompt: |
      I always meant to ask my grandfather how he built that clock. There seemed to be plenty of time. If
      only I had asked.
    right: [Regretful]
    wrong:
      - text: Resentful
        why: No one else is blamed.
      - text: Amused
        why: Nothing is treated as funny.
      - text: Indifferent
        why: '"If only" shows strong feeling.'
    solution: The writer wishes to have acted differently.
  - prompt: |
      With a borrowed lathe and no formal training, she built a pump that has served the village for
      thirty years. Few engineers have done so much with so little.
    right: [Admiring]
    wrong:
      - text: Mocking
        why: The facts given bear out the praise.
      - text: Doubtful
        why: No claim is questioned.
      - text: Pitying
        why: The hardships are named to heighten the achievement.
    solution: The writer sincerely praises an achievement.
  - prompt: |
      For the third year running, the funds meant for the school's roof have vanished while children sit
      in the rain. This is a disgrace, and someone must answer for it.
    right: [Indignant]
    wrong:
      - text: Resigned
        why: The writer demands action.
      - text: Nostalgic
        why: There is no longing for the past.
      - text: Detached
        why: '"Disgrace" shows strong feeling.'
    solution: The writer is angry at an injustice.
