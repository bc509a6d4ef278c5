title: The opposite of a word in a sentence
exams: [gate]
difficulty: easy
level: recall
text: Select the word most nearly **opposite** in meaning to the word in bold, as it is used here.
pools:
  - prompt: The committee found her reasoning **sound**.
    right: [flawed]
    wrong:
      - text: silent
        why: That opposes "sound" in the sense of noise.
      - text: cogent
        why: That is close in meaning.
      - text: lengthy
        why: Length has no bearing on validity.
    solution: Here "sound" means valid.
  - prompt: The doctor said that the patient's condition was **grave**.
    right: [mild]
    wrong:
      - text: critical
        why: That is close in meaning.
      - text: buried
        why: That belongs with the noun.
      - text: chronic
        why: That means long-lasting.
    solution: Here "grave" means serious.
  - prompt: The engineer proposed a **novel** method of cooling.
    right: [conventional]
    wrong:
      - text: factual
        why: That opposes "novel" in the sense of fiction.
      - text: revolutionary
        why: That is close in meaning.
      - text: uneconomical
        why: Cost has no bearing on newness.
    solution: Here "novel" means new and original.
  - prompt: The new dam will **check** the spread of flood water.
    right: [promote]
    wrong:
      - text: overlook
        why: That opposes "check" in the sense of inspect.
      - text: curb
        why: That is close in meaning.
      - text: measure
        why: Measuring neither helps nor hinders the spread.
    solution: Here "check" means restrain.
  - prompt: The minister gave a **qualified** approval to the plan.
    right: [unreserved]
    wrong:
      - text: untrained
        why: That opposes "qualified" in the sense of having credentials.
      - text: conditional
        why: That is close in meaning.
      - text: unofficial
        why: An approval with conditions may be official or not.
    solution: Here "qualified" means limited by conditions.
  - prompt: There has been a **marked** rise in exports.
    right: [slight]
    wrong:
      - text: unlabelled
        why: That opposes "marked" in the sense of bearing a label.
      - text: striking
        why: That is close in meaning.
      - text: seasonal
        why: That concerns timing, not amount.
    solution: Here "marked" means clearly noticeable.
