title: The case of pronouns and the choice of relatives
exams: [gate]
difficulty: easy
level: recall
text: Select the word that fills the blank in formal English.
pools:
  - prompt: The scientist to ______ the prize was awarded is only thirty.
    right: [whom]
    wrong:
      - text: who
        why: That is the subject form.
      - text: whose
        why: That is the possessive form.
      - text: which
        why: That is not used of people.
    solution: A preposition takes the object form.
  - prompt: The student ______ design won the contest will visit the plant.
    right: [whose]
    wrong:
      - text: who's
        why: That means "who is".
      - text: whom
        why: That is the object form.
      - text: which
        why: That does not show possession.
    solution: The design belongs to the student, so the possessive is needed.
  - prompt: This matter must remain between you and ______.
    right: [me]
    wrong:
      - text: I
        why: That is the subject form.
      - text: mine
        why: That is the possessive form.
      - text: my
        why: That must be followed by a noun.
    solution: '"Between" is a preposition and takes the object form.'
  - prompt: She is the candidate ______, we believe, deserves the post.
    right: [who]
    wrong:
      - text: whom
        why: The pronoun is not the object of "believe".
      - text: whose
        why: Nothing is possessed.
      - text: which
        why: That is not used of people.
    solution: The pronoun is the subject of "deserves"; "we believe" is only an aside.
  - prompt: The old turbine, ______ was installed in 1975, is still running.
    right: [which]
    wrong:
      - text: that
        why: '"That" does not open a clause set off by commas.'
      - text: who
        why: That is used of people.
      - text: what
        why: '"What" cannot refer back to a noun.'
    solution: A clause between commas that adds a fact about a thing takes "which".
  - prompt: My colleague and ______ prepared the report together.
    right: [I]
    wrong:
      - text: me
        why: That is the object form.
      - text: myself
        why: A reflexive cannot be the subject.
      - text: my
        why: That must be followed by a noun.
    solution: The pronoun is part of the subject.
