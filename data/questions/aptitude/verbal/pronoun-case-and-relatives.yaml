title: The case of pronouns and the choice of relatives
exams: [gate]
difficulty: easy
level: recall
givens:
  item:
    rows:
      - question: The scientist to ______ the prize was awarded is only thirty.
        answer: whom
        others:
          - who
          - whose
          - which
        whys:
          - That is the subject form.
          - That is the possessive form.
          - That is not used of people.
        reason: A preposition takes the object form.
      - question: The student ______ design won the contest will visit the plant.
        answer: whose
        others:
          - who's
          - whom
          - which
        whys:
          - That means "who is".
          - That is the object form.
          - That does not show possession.
        reason: The design belongs to the student, so the possessive is needed.
      - question: This matter must remain between you and ______.
        answer: me
        others:
          - I
          - mine
          - my
        whys:
          - That is the subject form.
          - That is the possessive form.
          - That must be followed by a noun.
        reason: '"Between" is a preposition and takes the object form.'
      - question: She is the candidate ______, we believe, deserves the post.
        answer: who
        others:
          - whom
          - whose
          - which
        whys:
          - The pronoun is not the object of "believe".
          - Nothing is possessed.
          - That is not used of people.
        reason: The pronoun is the subject of "deserves"; "we believe" is only an aside.
      - question: The old turbine, ______ was installed in 1975, is still running.
        answer: which
        others:
          - that
          - who
          - what
        whys:
          - '"That" does not open a clause set off by commas.'
          - That is used of people.
          - '"What" cannot refer back to a noun.'
        reason: A clause between commas that adds a fact about a thing takes "which".
      - question: My colleague and ______ prepared the report together.
        answer: I
        others:
          - me
          - myself
          - my
        whys:
          - That is the object form.
          - A reflexive cannot be the subject.
          - That must be followed by a noun.
        reason: The pronoun is part of the subject.
      - question: The machine stopped because ______ belt had snapped.
        answer: its
        others:
          - it's
          - it
          - itself
        whys:
          - That means "it is".
          - A possessive is needed before "belt".
          - That is the reflexive form.
        reason: The possessive of "it" has no apostrophe.
      - question: The principal congratulated Neha and ______ on our result.
        answer: me
        others:
          - I
          - my
          - myself
        whys:
          - That is the subject form.
          - That needs a noun after it.
          - A reflexive needs "I" as the subject.
        reason: The pronoun is an object of "congratulated".
      - question: He has three sisters, all of ______ are doctors.
        answer: whom
        others:
          - who
          - them
          - which
        whys:
          - That is the subject form.
          - That would join two sentences with only a comma.
          - That is used of things.
        reason: After a preposition, the relative for people is "whom".
      - question: Give the key to ______ arrives first.
        answer: whoever
        others:
          - whomever
          - whom
          - whose
        whys:
          - That is the object form.
          - That cannot be the subject of "arrives".
          - That is possessive.
        reason: The pronoun is the subject of "arrives".
      - question: This is the house in ______ the poet was born.
        answer: which
        others:
          - that
          - whom
          - where
        whys:
          - The relative "that" cannot follow a preposition.
          - That is used of people.
          - That already includes the sense of "in".
        reason: After a preposition, the relative for things is "which".
      - question: Our workshop is larger than ______.
        answer: theirs
        others:
          - their
          - their's
          - they're
        whys:
          - That needs a noun after it.
          - Possessive pronouns take no apostrophe.
          - That means "they are".
        reason: '"Theirs" stands for "their workshop".'
      - question: The children dressed ______ without any help.
        answer: themselves
        others:
          - theirselves
          - they
          - their
        whys:
          - That is not a standard word.
          - That is the subject form.
          - That needs a noun after it.
        reason: The object is the same as the plural subject.
      - question: ______ engineers must take responsibility for our designs.
        answer: We
        others:
          - Us
          - Ours
          - Ourselves
        whys:
          - That is the object form.
          - That cannot stand before a noun.
          - A reflexive cannot be the subject.
        reason: The pronoun is part of the subject.
      - question: Nobody could understand ______ he was trying to say.
        answer: what
        others:
          - that
          - whom
          - whose
        whys:
          - That leaves "say" without an object.
          - One says a thing, not a person.
          - That is possessive.
        reason: '"What" means "the thing that" and is the object of "say".'
      - question: She missed the last bus, ______ meant a long walk home.
        answer: which
        others:
          - what
          - who
          - it
        whys:
          - That cannot refer back to a clause.
          - That is used of people.
          - That would join two sentences with only a comma.
        reason: '"Which" can refer to a whole clause.'
text: Select the word that fills the blank in formal English.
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
